format: 1
paper: {title: "A chemostat with Monod uptake"}
model:
  equations:
    S: D*(S0 - S) - m*S*x/(Y*(a + S))
    x: x*(m*S/(a + S) - D - k)
  parameters: {positive: [D, S0, m, Y, a, k]}
define:
  L: a*(D + k)/(m - D - k)
claims:
  - id: survival
    kind: global_stability
    at: [L, Y*D*(S0 - L)/(D + k)]
    given: [m > D + k, L < S0]
  - id: washout
    kind: global_stability
    at: [S0, 0]
    given: m*S0/(a + S0) <= D + k
  - id: washout-by-break-even
    kind: global_stability
    at: [S0, 0]
    given: m > D + k
    erratum: {note: "It survives where L < S0."}
