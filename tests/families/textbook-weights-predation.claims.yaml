format: 1
paper: {title: Choosing Lyapunov weights for a predator and its prey}
model:
  equations: {x: x*(r - a*x - b*y), y: y*(-d + c*x - f*y)}
  parameters: {positive: [r, a, b, c, d, f]}
  perturbations: {u: u0, v: v0}
  assume: c*r > a*d
define:
  V: x - x_bar - x_bar*ln(x/x_bar) + l*(y - y_bar - y_bar*ln(y/y_bar))
points: {P: [(r*f + b*d)/(a*f + b*c), (c*r - a*d)/(a*f + b*c)], B: [r/a, 0]}
runs: {f: {parameters: {r: 1, a: 0.01, b: 7, c: 0.13, d: 1, f: 0.001}, start: [1, 1]}}
claims:
  - {id: narrow-range-of-weights, kind: definiteness, at: P, expression: dot(V), is: negative, free: [l], for: some, run: f}
  - {id: narrow-range-of-weights-locally, kind: definiteness, at: P, expression: dot(V), is: negative, free: [l], for: some, run: f, scope: local}
  - {id: weight-for-the-linear-flow, kind: definiteness, at: P, flow: linear, expression: dot(u^2 + l*v^2), is: negative, free: [l], for: some, run: f}
  - {id: no-weight-makes-it-rise, kind: definiteness, at: P, expression: dot(V), is: positive, free: [l], for: some, erratum: {note: Along y = y_bar the derivative is -a*u^2.}}
  - {id: no-weight-makes-it-rise-locally, kind: definiteness, at: P, expression: dot(V), is: nonnegative, free: [l], for: some, scope: local, erratum: {note: Along y = y_bar the derivative is -a*u^2.}}
  - {id: weights-outside-the-range, kind: definiteness, at: P, expression: dot(V), is: negative, free: [l], for: some, given: (b - l*c)^2 >= 4*a*f*l, erratum: {note: The discriminant is not negative.}}
  - {id: never-zero-at-the-point, kind: definiteness, at: P, expression: V + l, is: positive, free: [l], for: some, erratum: {note: It is l at the point.}}
  - {id: invaded-point-never-attracts, kind: global_stability, at: B, for: some, erratum: {note: 'The predator invades, since c*r > a*d.'}}
  - {id: no-ceiling-for-the-predator, kind: invariant, region: y <= M, free: [M], for: some, erratum: {note: With enough prey y rises through any level.}}
  - {id: no-floor-for-the-prey, kind: invariant, region: x >= M, free: [M], for: some, erratum: {note: With enough predators x falls through any level.}}
  - {id: order-along-an-eigenvector, kind: trajectory, at: P, holds: u > v, for: some}
