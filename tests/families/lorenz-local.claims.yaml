format: 1
paper: {title: "Lorenz's equations, near their equilibria"}
model:
  equations: {x: sigma*(y - x), y: rho*x - y - x*z, z: x*y - beta*z}
  states: real
  parameters: {positive: [sigma, rho, beta]}
  perturbations: {u1: u10, u2: u20, u3: u30}
define:
  q: sqrt(beta*(rho - 1))
  rho_H: sigma*(sigma + beta + 3)/(sigma - beta - 1)
  w: sqrt((sigma - 1)^2 + 4*sigma*rho)/2
points: {O: [0, 0, 0], C: [q, q, rho - 1]}
claims:
  - {id: C, kind: equilibrium, at: C}
  - {id: C-exists, kind: feasible, at: C, iff: rho > 1}
  - {id: volume-shrinks, kind: relation, holds: trace(J) = -(sigma + 1 + beta)}
  - {id: origin, kind: stability, at: O, is: stable, iff: rho < 1}
  - {id: origin-roots, kind: eigenvalues, at: O, values: [-beta, -(sigma + 1)/2 + w, -(sigma + 1)/2 - w]}
  - {id: saddle, kind: spectrum, at: O, given: rho > 1, positive: 1, negative: 2, complex: 0}
  - {id: root-sign, kind: relation, holds: -(sigma + 1)/2 + w > 0, iff: rho > 1}
  - id: origin-solution
    kind: solution
    at: O
    u:
      u1: exp(-(sigma + 1)*t/2)*(u10*cosh(w*t) + (sigma*u20 + (1 - sigma)*u10/2)*sinh(w*t)/w)
  - id: cubic
    kind: charpoly
    at: C
    polynomial: lambda^3 + (sigma + beta + 1)*lambda^2 + beta*(sigma + rho)*lambda + 2*sigma*beta*(rho - 1)
  - {id: C-stable, kind: stability, at: C, is: stable, given: [rho > 1, sigma > beta + 1], iff: rho < rho_H}
  - {id: C-always-stable, kind: stability, at: C, is: stable, given: [rho > 1, sigma <= beta + 1]}
  - {id: saddle-focus, kind: spectrum, at: C, given: [sigma > beta + 1, rho > rho_H], positive: 2, negative: 1}
  - {id: hopf, kind: hopf, at: C, given: sigma > beta + 1, parameter: rho, threshold: rho = rho_H}
  - {id: classic-hopf, kind: hopf, at: C, given: [sigma = 10, beta = 8/3], parameter: rho, threshold: rho = 470/19}
  - id: rounded-hopf
    kind: hopf
    at: C
    given: [sigma = 10, beta = 8/3]
    parameter: rho
    threshold: rho = 24.736842105263
    erratum: {note: The threshold is 470/19 exactly.}
  - id: pitchfork-is-no-hopf
    kind: hopf
    at: O
    parameter: rho
    threshold: rho = 1
    erratum: {note: A single real root crosses.}
  - id: stable-at-threshold
    kind: stability
    at: C
    is: stable
    given: [sigma > beta + 1, 1 < rho <= rho_H]
    erratum: {note: A pair is imaginary at the threshold.}
  - id: condition-forgets-sigma
    kind: stability
    at: C
    is: stable
    given: rho > 1
    iff: rho < rho_H
    erratum: {note: rho_H is negative where sigma < beta + 1.}
