format: 1
paper: {title: An SEI epidemic with planted slips}
model:
  equations:
    S: L - beta*S*I - mu*S
    E: beta*S*I - (sigma + mu)*E
    I: sigma*E - (gamma + mu)*I
  parameters: {positive: [L, beta, mu, sigma, gamma]}
define:
  R0: beta*L*sigma/(mu*(sigma + mu)*(gamma + mu))
points:
  Free: [L/mu, 0, 0]
claims:
  - id: R0-factor
    kind: reproduction_number
    at: Free
    new_infections: {E: beta*S*I, I: 0}
    value: beta*L/(mu*(sigma + mu)*(gamma + mu))
  - id: R0-garbled
    kind: reproduction_number
    at: Free
    new_infections: {E: beta*S*I, I: 0}
    value: beta/(gamma + sigma) + L
  - {id: threshold, kind: stability, at: Free, is: stable, iff: R0 > 1}
  - {id: endemic, kind: equilibrium, at: [L/(mu*R0), mu*(gamma + mu)*(R0 - 1)/(beta*sigma), mu*(R0 + 1)/beta]}
  - {id: bound, kind: invariant, region: S + E + I <= L/gamma}
