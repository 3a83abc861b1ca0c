format: 1
paper: {title: "The Lorenz equations"}
model:
  equations:
    x: sigma*(y - x)
    y: rho*x - y - x*z
    z: x*y - beta*z
  states: real
  parameters: {positive: [sigma, rho, beta]}
claims:
  - id: below-one
    kind: global_stability
    at: [0, 0, 0]
    given: rho < 1
  - id: at-one-too
    kind: global_stability
    at: [0, 0, 0]
    given: rho <= 1
  - id: a-little-above
    kind: global_stability
    at: [0, 0, 0]
    given: rho < 1 + 10^(-9)
    erratum: {note: "A pitchfork opens at rho = 1."}
  - id: convection
    kind: global_stability
    at: [sqrt(beta*(rho - 1)), sqrt(beta*(rho - 1)), rho - 1]
    given: 1 < rho < 2
    erratum: {note: "Its mirror image is an equilibrium too."}
