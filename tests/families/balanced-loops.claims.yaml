format: 1
paper: {title: A loop of predator and prey links}
model:
  # At k = 1, x^2 + c*y^2 + z^2 + 2*w^2 cancels every link of J, and only the damping is left.
  equations:
    x: -d1*x + a*y - f*w - x^2
    y: (-a*x + b*z)/c - d2*y
    z: -b*y - d3*z + g*w
    w: (k*f*x - g*z)/2 - d4*w
  states: real
  parameters: {positive: [a, b, c, f, g, k, d1, d2, d3, d4]}
points: {O: [0, 0, 0, 0]}
claims:
  - {id: balanced, kind: stability, at: O, given: k = 1, is: stable}
  - id: unbalanced
    kind: stability
    at: O
    is: stable
    erratum: {note: "With k far from 1 and little damping, the loop feeds itself."}
  - id: not-a-real-point
    kind: stability
    at: [sqrt(-a), 0, 0, 0]
    for: some
    is: stable
    erratum: {note: "dy/dt is -a*sqrt(-a)/c there, which is never zero."}
