format: 1
paper: {title: "One equilibrium, stable, that does not attract everything"}
model:
  equations:
    x: -x + a*x^2*y
    y: -y
  states: real
  parameters: {positive: [a]}
claims:
  - id: origin
    kind: global_stability
    at: [0, 0]
    erratum: {note: "Where a*x*y > 2 the solution blows up."}
