format: 1
paper: {title: "Ross on malaria"}
model:
  equations:
    x: a*y*(1 - x) - r*x
    y: b*x*(1 - y) - m*y
  parameters: {positive: [a, b, r, m]}
claims:
  - id: free
    kind: global_stability
    at: [0, 0]
    given: a*b <= r*m
  - id: endemic
    kind: global_stability
    at: [(a*b - r*m)/(b*(a + r)), (a*b - r*m)/(a*(b + m))]
    given: a*b > r*m
