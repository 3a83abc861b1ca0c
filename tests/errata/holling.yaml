format: 1
paper: {title: A Holling II predator with planted slips}
model:
  equations:
    x: r*x*(1 - x/K) - a*x*y/(h + x)
    y: c*a*x*y/(h + x) - d*y
  parameters: {positive: [r, K, a, h, c, d]}
points:
  E0: [0, 0]
  E1: [K, 0]
claims:
  - id: point
    kind: equilibrium
    at: [d*h/(c*a + d), r*(1 - d*h/(c*a + d)/K)*(h + d*h/(c*a + d))/a]
  - {id: origin-jacobian, kind: jacobian, at: E0, matrix: [[-r, 0], [0, -d]]}
  - {id: origin-roots, kind: eigenvalues, at: E0, values: [-r, -d]}
  - {id: attracts, kind: global_stability, at: E0, uses: [origin-jacobian, origin-roots]}
  - {id: roots, kind: eigenvalues, at: E1, values: [-r, c*a*K/h - d]}
  - {id: threshold, kind: stability, at: E1, is: stable, iff: c*a*K < d*h}
  - {id: other-threshold, kind: stability, at: E1, is: stable, iff: c*a*K < 2*d*h}
  - {id: two-faulty-steps, kind: global_stability, at: E1, uses: [origin-jacobian, roots]}
