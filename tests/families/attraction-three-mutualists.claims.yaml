format: 1
paper: {title: "Three mutualists"}
model:
  equations:
    x: x*(r1 - a1*x + b*y + c*z)
    y: y*(r2 + d*x - a2*y + f*z)
    z: z*(r3 + g*x + h*y - a3*z)
  parameters: {positive: [a1, a2, a3, b, c, d, f, g, h, X, Y, Z]}
define:
  r1: a1*X - b*Y - c*Z
  r2: a2*Y - d*X - f*Z
  r3: a3*Z - g*X - h*Y
claims:
  - id: facultative
    kind: global_stability
    at: [X, Y, Z]
    given: [r1 > 0, r2 > 0, r3 > 0]
  - id: one-obligate
    kind: global_stability
    at: [X, Y, Z]
    given: [r1 > 0, r2 > 0]
    erratum: {note: "The third may tip the balance."}
