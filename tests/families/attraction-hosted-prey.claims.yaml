format: 1
paper: {title: "A host that feeds a prey and its predator"}
model:
  equations:
    h: h*(s - k*h)
    x: x*(r - c*x - a*y + p*h)
    y: y*(b*x - d + q*h)
  parameters: {positive: [s, k, r, c, a, p, b, d, q]}
define:
  xs: (d - q*s/k)/b
  ys: (r + p*s/k - c*xs)/a
claims:
  - id: all-three
    kind: global_stability
    at: [s/k, xs, ys]
    given: [xs > 0, ys > 0]
