format: 1
paper: {title: "Two mutualists"}
model:
  equations:
    x: x*(r1 - a11*x + a12*y)
    y: y*(r2 + a21*x - a22*y)
  parameters: {positive: [r1, r2, a11, a12, a21, a22]}
define:
  D: a11*a22 - a12*a21
  xs: (r1*a22 + r2*a12)/D
  ys: (r2*a11 + r1*a21)/D
claims:
  - id: weak
    kind: global_stability
    at: [xs, ys]
    given: D > 0
  - id: any
    kind: global_stability
    at: [xs, ys]
    erratum: {note: "With strong mutualism the coordinates are negative."}
