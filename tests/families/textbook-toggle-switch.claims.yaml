format: 1
paper: {title: 'Two genes that repress each other, with any Hill exponent'}
model:
  equations: {x: a/(1 + y^n) - x, y: a/(1 + x^n) - y}
  parameters: {positive: [a, n]}
runs:
  f: {parameters: {a: 3, n: 2}, start: [1, 1.01]}
  s: {parameters: {a: 3, n: 2}, start: [1, 1]}
  h: {parameters: {a: 10, n: 2.5}, start: [2, 1]}
define: {p: (a + sqrt(a^2 - 4))/2, q: (a - sqrt(a^2 - 4))/2}
claims:
  - {id: order-is-kept, kind: invariant, region: x > y}
  - {id: box, kind: invariant, region: [x <= a, y <= a]}
  - {id: diagonal, kind: invariant, region: x = y}
  - {id: no-switch-without-cooperation, kind: global_stability, at: [1, 1], given: [a = 2, n = 1]}
