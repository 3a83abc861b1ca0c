# Each rate has a slope at the origin, though the chain rule gives 0/0 or 0 times infinity there.
format: 1
paper: {title: Roots and corners at an equilibrium}
model:
  equations:
    N: r*N*(1 - (N/K)^theta) - N*sqrt(P)
    P: -d*P + N*P^m
    w: -d*(w - 1) - (w - 1)*abs(w - 1) + max(w - 1, 0)^2
  parameters: {positive: [r, K, theta, d, m]}
points: {O: [0, 0, 1], Prey: [K, 0, 1]}
claims:
  - {id: slopes, kind: jacobian, at: O, matrix: [[r, 0, 0], [0, -d, 0], [0, 0, -d]]}
  - {id: concave-growth, kind: stability, at: O, given: [theta < 1, m < 1], is: unstable}
  - {id: inflow, kind: reproduction_number, at: O, given: m < 1, new_infections: {P: N*P^m}, value: 0}
  - id: no-slope
    kind: eigenvalues
    at: Prey
    values: [-r*theta]
    erratum: {note: "The slope of K*sqrt(P) is infinite at P = 0."}
