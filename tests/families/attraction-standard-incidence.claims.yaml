format: 1
paper: {title: "SIR with standard incidence"}
model:
  equations:
    S: Lambda - beta*S*I/N - mu*S
    I: beta*S*I/N - (gamma + mu)*I
    R: gamma*I - mu*R
  parameters: {positive: [Lambda, beta, mu, gamma]}
define:
  N: S + I + R
  R0: beta/(gamma + mu)
  Is: Lambda*(R0 - 1)/beta
claims:
  - id: free
    kind: global_stability
    at: [Lambda/mu, 0, 0]
    given: R0 < 1
  - id: endemic
    kind: global_stability
    at: [Lambda/(mu*R0), Is, gamma*Is/mu]
    given: R0 > 1
