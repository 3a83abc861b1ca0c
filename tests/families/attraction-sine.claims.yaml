format: 1
paper: {title: "Extra equilibria that only a large coefficient brings"}
model:
  equations:
    x: -x + a*sin(x)
  states: real
  parameters: {real: [a]}
claims:
  - id: small
    kind: global_stability
    at: [0]
    given: -1 < a < 1
  - id: any-negative
    kind: global_stability
    at: [0]
    given: a < 1
    erratum: {note: "Below about -4.6 there are other sinks."}
