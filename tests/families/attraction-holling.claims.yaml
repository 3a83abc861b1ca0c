format: 1
paper: {title: "Rosenzweig and MacArthur"}
model:
  equations:
    N: r*N*(1 - N/K) - a*N*P/(h + N)
    P: c*a*N*P/(h + N) - d*P
  parameters: {positive: [r, K, a, h, c, d]}
define:
  Ns: d*h/(c*a - d)
claims:
  - id: prey-alone
    kind: global_stability
    at: [K, 0]
    given: c*a*K/(h + K) <= d
  - id: before-the-hopf-point
    kind: global_stability
    at: [Ns, r*(1 - Ns/K)*(h + Ns)/a]
    given: [c*a > d, Ns < K, K < h + 2*Ns]
