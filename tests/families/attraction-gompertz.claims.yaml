format: 1
paper: {title: "Gompertz growth beside a theta-logistic"}
model:
  equations:
    x: r*x*log(K/x)
    y: s*y*(1 - (y/L)^theta)
  parameters: {positive: [r, K, s, L, theta]}
claims:
  - id: both
    kind: global_stability
    at: [K, L]
