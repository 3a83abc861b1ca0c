format: 1
paper: {title: "An epidemic with asymptomatic cases, near its equilibria"}
model:
  equations:
    S: Lambda - beta*S*(I + eta*A) - mu*S
    E: beta*S*(I + eta*A) - (sigma + mu)*E
    I: p*sigma*E - (gamma + mu)*I
    A: (1 - p)*sigma*E - (kappa + mu)*A
    R: gamma*I + kappa*A - mu*R
  parameters: {positive: [Lambda, beta, eta, mu, sigma, gamma, kappa, p]}
  assume: p < 1
define:
  RI: beta*Lambda*sigma*p/(mu*(sigma + mu)*(gamma + mu))
  RA: beta*eta*Lambda*sigma*(1 - p)/(mu*(sigma + mu)*(kappa + mu))
  R0: RI + RA
  Es: Lambda*(1 - 1/R0)/(sigma + mu)
points:
  Free: [Lambda/mu, 0, 0, 0, 0]
  Endemic:
    - Lambda/(mu*R0)
    - Es
    - p*sigma*Es/(gamma + mu)
    - (1 - p)*sigma*Es/(kappa + mu)
    - (gamma*I_bar + kappa*A_bar)/mu
claims:
  - {id: endemic, kind: equilibrium, at: Endemic}
  - {id: endemic-exists, kind: feasible, at: Endemic, iff: R0 > 1}
  - {id: R0, kind: reproduction_number, at: Free, new_infections: {E: beta*S*(I + eta*A), I: 0, A: 0}, value: R0}
  - {id: free-stable, kind: stability, at: Free, is: stable, iff: R0 < 1}
  - {id: free-unstable, kind: stability, at: Free, is: unstable, given: R0 > 1}
  - {id: endemic-stable, kind: stability, at: Endemic, is: stable, given: R0 > 1}
  - {id: double-root, kind: eigenvalues, at: Free, values: [-mu, -mu]}
  - id: the-larger-route
    kind: reproduction_number
    at: Free
    new_infections: {E: beta*S*(I + eta*A), I: 0, A: 0}
    value: max(RI, RA)
    erratum: {note: The two routes add up.}
  - id: each-route-alone
    kind: stability
    at: Free
    is: stable
    given: [RI < 1, RA < 1]
    erratum: {note: The sum can still exceed 1.}
