format: 1
paper: {title: "A hard spring"}
model:
  equations:
    x: y
    y: -k*x - b*x^3 - c*y
  states: real
  parameters: {positive: [k, b], nonnegative: [c]}
claims:
  - id: damped
    kind: global_stability
    at: [0, 0]
    given: c > 0
  - id: undamped-too
    kind: global_stability
    at: [0, 0]
    erratum: {note: "At c = 0 energy is conserved."}
