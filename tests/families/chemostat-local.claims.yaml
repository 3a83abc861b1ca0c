format: 1
paper: {title: "Monod's chemostat, near its equilibria"}
model:
  equations:
    S: D*(S0 - S) - m*S*x/(y*(a + S))
    x: m*S*x/(a + S) - D*x
  parameters: {positive: [D, S0, m, a, y]}
  perturbations: {u1: u10, u2: u20}
define:
  L: a*D/(m - D)
  g: m*S0/(a + S0)
points: {Washout: [S0, 0], Alive: [L, y*(S0 - L)]}
claims:
  - {id: alive, kind: equilibrium, at: Alive}
  - {id: alive-exists, kind: feasible, at: Alive, iff: g > D}
  - {id: washout-stable, kind: stability, at: Washout, is: stable, iff: g < D}
  - {id: washout-neutral, kind: stability, at: Washout, is: neutral, iff: g = D}
  - {id: alive-stable, kind: stability, at: Alive, is: stable, given: g > D}
  - {id: never-spirals, kind: spectrum, at: Alive, given: g > D, complex: 0}
  - {id: dilution-mode, kind: eigenvalues, at: Alive, values: [-D]}
  - {id: mass-relaxes, kind: trajectory, at: Washout, holds: u1 + u2/y = (u10 + u20/y)*exp(-D*t)}
  - {id: invader, kind: solution, at: Washout, u: {u2: u20*exp((g - D)*t)}}
  - {id: invasion-number, kind: reproduction_number, at: Washout, new_infections: {x: m*S*x/(a + S)}, value: g/D}
  - {id: trace, kind: relation, at: Alive, given: g > D, holds: [trace(J) < 0, det(J) > 0, "J[2, 2] = 0"]}
  - {id: richer-feed, kind: relation, holds: "diff(g, S0) > 0"}
  - {id: can-persist, kind: stability, at: Washout, is: unstable, for: some}
  - {id: can-balance, kind: stability, at: Washout, is: neutral, for: some}
  - id: stable-on-the-boundary
    kind: stability
    at: Washout
    is: stable
    iff: g <= D
    erratum: {note: One root is zero where g = D.}
  - id: half-the-condition
    kind: feasible
    at: Alive
    iff: L < S0
    erratum: {note: L is negative where m < D.}
  - id: can-spiral
    kind: spectrum
    at: Alive
    given: g > D
    complex: 2
    for: some
    erratum: {note: One root is -D and so both are real.}
  - id: faster-than-possible
    kind: stability
    at: Washout
    is: stable
    given: [g > D, D > m]
    erratum: {note: Vacuous. g is below m.}
