format: 1
paper: {title: "An equilibrium that attracts from one side"}
model:
  equations:
    x: -a*x^2
  states: real
  parameters: {positive: [a]}
claims:
  - id: from-the-right
    kind: global_stability
    at: [0]
    region: x > 0
    erratum: {note: "It attracts these starts, but is not stable."}
