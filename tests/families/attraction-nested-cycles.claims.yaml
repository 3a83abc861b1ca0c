format: 1
paper: {title: "A sink inside an unstable cycle inside a stable one"}
model:
  equations:
    x: x*g - w*y
    y: y*g + w*x
  states: real
  parameters: {positive: [w]}
define:
  g: -(x^2 + y^2 - 1)*(x^2 + y^2 - 4)
claims:
  - id: origin
    kind: global_stability
    at: [0, 0]
    erratum: {note: "The circles of radius 1 and 2 are orbits."}
