format: 1
paper: {title: "Two competing species"}
model:
  equations:
    x: x*(r1 - a11*x - a12*y)
    y: y*(r2 - a21*x - a22*y)
  parameters: {positive: [r1, r2, a11, a12, a21, a22]}
define:
  D: a11*a22 - a12*a21
  xs: (r1*a22 - r2*a12)/D
  ys: (r2*a11 - r1*a21)/D
claims:
  - id: coexistence
    kind: global_stability
    at: [xs, ys]
    given: [r1*a22 > r2*a12, r2*a11 > r1*a21]
  - id: exclusion
    kind: global_stability
    at: [r1/a11, 0]
    given: [r1*a22 > r2*a12, r2*a11 < r1*a21]
  - id: feasible-is-enough
    kind: global_stability
    at: [xs, ys]
    given: [xs > 0, ys > 0]
    erratum: {note: "With strong competition it is a saddle."}
  - id: resisting-invasion-is-enough
    kind: global_stability
    at: [r1/a11, 0]
    given: r2*a11 < r1*a21
    erratum: {note: "Each species may resist the other."}
  - id: equal-competitors
    kind: global_stability
    at: [r1/a11, 0]
    given: [r1*a22 >= r2*a12, r2*a11 <= r1*a21]
    erratum: {note: "With both equalities there is a line of equilibria."}
