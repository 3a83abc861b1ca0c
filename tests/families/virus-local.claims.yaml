format: 1
paper: {title: "A within-host virus model, near its equilibria"}
model:
  equations:
    T: s - d*T - beta*T*V
    I: beta*T*V - delta*I
    V: p*I - c*V
  parameters: {positive: [s, d, beta, delta, p, c]}
define:
  R0: beta*s*p/(d*delta*c)
points:
  Free: [s/d, 0, 0]
  Chronic: [s/(d*R0), d*c*(R0 - 1)/(beta*p), d*(R0 - 1)/beta]
claims:
  - {id: R0, kind: reproduction_number, at: Free, new_infections: {I: beta*T*V, V: 0}, value: R0}
  - {id: R0-per-stage, kind: reproduction_number, at: Free, new_infections: {I: beta*T*V, V: p*I}, value: sqrt(R0)}
  - {id: free-unstable, kind: stability, at: Free, is: unstable, iff: R0 > 1}
  - {id: chronic-stable, kind: stability, at: Chronic, is: stable, iff: R0 > 1}
  - {id: exchange, kind: spectrum, at: Chronic, given: R0 = 1, zero: 1, negative: 2}
  - {id: negative-branch, kind: spectrum, at: Chronic, given: R0 < 1, positive: 1, zero: 0}
  - id: R0-without-root
    kind: reproduction_number
    at: Free
    new_infections: {I: beta*T*V, V: p*I}
    value: R0
    erratum: {note: With both inflows counted as new the radius is the square root.}
  - id: negative-eigenvalue
    kind: reproduction_number
    at: Free
    new_infections: {I: beta*T*V, V: p*I}
    value: -sqrt(R0)
    erratum: {note: It is an eigenvalue but not the radius.}
  - id: oscillates
    kind: stability
    at: Chronic
    is: unstable
    given: R0 > 1
    for: some
    erratum: {note: The Routh-Hurwitz conditions always hold.}
