format: 1
paper: {title: "SIR with saturating incidence"}
model:
  equations:
    S: Lambda - beta*S*I/(1 + a*I) - mu*S
    I: beta*S*I/(1 + a*I) - (gamma + mu)*I
    R: gamma*I - mu*R
  parameters: {positive: [Lambda, beta, mu, gamma], nonnegative: [a]}
define:
  R0: beta*Lambda/(mu*(gamma + mu))
  Is: mu*(R0 - 1)/(beta + a*mu)
claims:
  - id: free
    kind: global_stability
    at: [Lambda/mu, 0, 0]
    given: R0 <= 1
  - id: endemic
    kind: global_stability
    at: [(gamma + mu)*(1 + a*Is)/beta, Is, gamma*Is/mu]
    given: R0 > 1
