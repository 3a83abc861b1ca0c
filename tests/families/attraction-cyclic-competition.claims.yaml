format: 1
paper: {title: "May and Leonard: three competitors in a cycle"}
model:
  equations:
    x: x*(1 - x - a*y - b*z)
    y: y*(1 - b*x - y - a*z)
    z: z*(1 - a*x - b*y - z)
  parameters: {positive: [a, b]}
define:
  s: 1/(1 + a + b)
claims:
  - id: weak
    kind: global_stability
    at: [s, s, s]
    given: a + b < 2
  - id: up-to-the-edge
    kind: global_stability
    at: [s, s, s]
    given: a + b <= 2
    erratum: {note: "Where a + b = 2 the orbits do not approach the point."}
