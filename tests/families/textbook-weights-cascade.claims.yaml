format: 1
paper: {title: Existence claims about a chain of commensals}
model:
  equations: {x: x*(r - a*x + b*y), y: y*(s - c*y), z: z*(g - h*z + k*x)}
  parameters: {positive: [r, a, b, s, c, g, h, k]}
  perturbations: {u: u0, v: v0, w: w0}
  assume: [u0 > 0, v0 > 0, w0 > 0]
define:
  Y: s/c
  X: (r + b*Y)/a
  Z: (g + k*X)/h
  V: x - X - X*ln(x/X) + l1*(y - Y - Y*ln(y/Y)) + l2*(z - Z - Z*ln(z/Z))
points: {P: [X, Y, Z], B: [r/a, 0, 0]}
runs: {f: {parameters: {r: 1, a: 0.02, b: 3, s: 1, c: 0.05, g: 1, h: 0.1, k: 4}, start: [1, 1, 1]}}
claims:
  - {id: two-weights, kind: definiteness, at: P, expression: dot(V), is: negative, free: [l1, l2], for: some, run: f}
  - {id: never-a-single-square, kind: relation, at: P, holds: dot(V) = -(sqrt(a)*u - sqrt(l1*c)*v - sqrt(l2*h)*w)^2, free: [l1, l2], for: some, erratum: {note: 'The square has a term in v*w, and the derivative has none.'}}
  - {id: order-of-three, kind: trajectory, at: P, holds: w > u > v, for: some}
  - {id: root-with-no-closed-form, kind: relation, holds: [exp(r) = 2*r + 1, a > r], for: some}
  - {id: tangency-is-the-only-example, kind: relation, holds: r*exp(-r) >= 1/e, for: some}
  - {id: ceiling-needs-the-host-bounded, kind: invariant, region: [x <= M], free: [M], for: some, erratum: {note: A large y lifts x through any level.}}
