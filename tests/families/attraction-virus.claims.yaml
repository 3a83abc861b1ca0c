format: 1
paper: {title: "A virus within its host"}
model:
  equations:
    x: lam - d*x - beta*x*v
    y: beta*x*v - a*y
    v: k*y - u*v
  parameters: {positive: [lam, d, beta, a, k, u]}
define:
  R0: beta*lam*k/(a*d*u)
claims:
  - id: cleared
    kind: global_stability
    at: [lam/d, 0, 0]
    given: R0 <= 1
  - id: chronic
    kind: global_stability
    at: [lam/(d*R0), (R0 - 1)*d*u/(beta*k), (R0 - 1)*d/beta]
    given: R0 > 1
  - id: misprinted
    kind: global_stability
    at: [lam/(d*R0), (R0 - 1)*d*u/(beta*k), (R0 - 1)*a/beta]
    given: R0 > 1
    erratum: {note: "It is no equilibrium."}
