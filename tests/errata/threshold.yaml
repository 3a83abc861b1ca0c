format: 1
paper: {title: An SI epidemic whose R0 is misprinted}
model:
  equations:
    S: L - beta*S*I - mu*S
    I: beta*S*I - (gamma + mu)*I
  parameters: {positive: [L, beta, mu, gamma]}
define:
  R0: beta*L/(gamma + mu)
points:
  Free: [L/mu, 0]
claims:
  - {id: R0, kind: reproduction_number, at: Free, new_infections: {I: beta*S*I}, value: R0}
  - {id: dies-out, kind: stability, at: Free, is: stable, given: R0 < 1}
  - {id: always-stable, kind: stability, at: Free, is: stable}
  - {id: derivative, kind: lyapunov_derivative, function: I, derivative: (gamma + mu)*(R0*S*mu/L - 1)*I}
  - {id: two-signs, kind: charpoly, at: Free, polynomial: (lambda - mu)*(lambda - beta*L/mu - gamma + mu)}
  - id: carried-sign
    kind: charpoly
    at: Free
    define: {g: beta*L/mu - gamma}
    polynomial: lambda^2 - g*lambda - mu*(g + mu)
  - id: two-entries
    kind: jacobian
    at: Free
    define: {g: beta*L/mu}
    matrix: [[-mu, -g*mu], [0, g + gamma - mu]]
  - {id: bound, kind: invariant, region: S + I <= L}
