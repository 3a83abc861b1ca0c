format: 1
paper: {title: "A transient of about exp(850), which no float can hold"}
model:
  equations: {x: -a*x, y: -x - x*y - b*y}
  states: real
  parameters: {positive: [a], real: [b]}
runs:
  transient: {parameters: {a: 2, b: 3}, start: [-1700, 0.01]}
  growth: {parameters: {a: 2, b: -3}, start: [1, 1]}
claims:
  - {id: comes-back, kind: run_limit, run: transient, at: [0, 0]}
  - id: never-comes-back
    kind: run_limit
    run: growth
    at: [0, 0]
    erratum: {note: y grows as exp(3t).}
