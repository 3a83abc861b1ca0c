format: 1
paper: {title: "SIRS with deaths from the disease"}
model:
  equations:
    S: Lambda - beta*S*I - mu*S + omega*R
    I: beta*S*I - (gamma + mu + alpha)*I
    R: gamma*I - (mu + omega)*R
  parameters: {positive: [Lambda, beta, mu, omega, gamma, alpha]}
define:
  Ss: (gamma + mu + alpha)/beta
  R0: Lambda/(mu*Ss)
  Is: (Lambda - mu*Ss)/(mu + alpha + gamma*mu/(mu + omega))
claims:
  - id: free
    kind: global_stability
    at: [Lambda/mu, 0, 0]
    given: R0 <= 1
  - id: endemic
    kind: global_stability
    at: [Ss, Is, gamma*Is/(mu + omega)]
    given: R0 > 1
  - id: free-too-long
    kind: global_stability
    at: [Lambda/mu, 0, 0]
    given: beta*Lambda < mu*(gamma + mu + alpha + omega)
    erratum: {note: "R0 may exceed 1."}
