format: 1
paper: {title: "A sink inside an unstable cycle"}
model:
  equations:
    x: -y
    y: x - m*(1 - x^2)*y
  states: real
  parameters: {positive: [m]}
claims:
  - id: origin
    kind: global_stability
    at: [0, 0]
    erratum: {note: "Starts outside the cycle escape."}
