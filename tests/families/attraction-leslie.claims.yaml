format: 1
paper: {title: "Leslie and Gower"}
model:
  equations:
    H: H*(r - b*H - a*P)
    P: P*(s - c*P/H)
  parameters: {positive: [r, b, a, s, c]}
claims:
  - id: coexistence
    kind: global_stability
    at: [r*c/(b*c + a*s), r*s/(b*c + a*s)]
