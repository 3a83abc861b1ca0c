format: 1
paper: {title: "Nearly every solution converges, and the point is unstable"}
model:
  equations:
    x: x^2 - y^2
    y: 2*x*y
  states: real
claims:
  - id: origin
    kind: global_stability
    at: [0, 0]
    erratum: {note: "Solutions on the positive x axis blow up."}
