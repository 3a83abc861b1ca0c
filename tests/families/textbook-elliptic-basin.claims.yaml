format: 1
paper: {title: A disc inside the unstable cycle of the reversed van der Pol oscillator}
model:
  equations: {x: y, y: -m*(1 - x^2)*y - x}
  states: real
  parameters: {positive: [m]}
claims:
  - {id: unit-disc, kind: global_stability, at: [0, 0], region: x^2 + y^2 < 1}
  - {id: disc-past-the-cycle, kind: global_stability, at: [0, 0], region: x^2 + y^2 < 4.1, erratum: {note: For small m the cycle is near the circle of radius 2.}}
