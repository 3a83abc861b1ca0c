format: 1
paper: {title: "The Brusselator, whose spikes can pass for a blow-up"}
model:
  equations:
    x: a - (b + 1)*x + x^2*y
    y: b*x - x^2*y
  parameters: {positive: [a, b]}
claims:
  - id: before-the-hopf-point-unproved
    kind: global_stability
    at: [a, b/a]
    given: b < 1 + a^2
  - id: always
    kind: global_stability
    at: [a, b/a]
    erratum: {note: "A cycle appears at b = 1 + a^2."}
