format: 1
paper: {title: 'Saturated treatment, with the endemic levels as roots of a quadratic'}
model:
  equations: {S: A - d*S - beta*S*I + gamma*I + r*I/(1 + k*I), I: beta*S*I - (d + gamma)*I - r*I/(1 + k*I)}
  parameters: {positive: [A, d, beta, gamma, r, k]}
define:
  R0: beta*A/(d*(d + gamma + r))
  a2: beta*k
  a1: beta + k*(d + gamma) - k*beta*A/d
  a0: (d + gamma + r)*(1 - R0)
  D: a1^2 - 4*a2*a0
  Ip: (-a1 + sqrt(D))/(2*a2)
  Im: (-a1 - sqrt(D))/(2*a2)
points: {E0: [A/d, 0], Ep: [A/d - Ip, Ip], Em: [A/d - Im, Im]}
claims:
  - {id: endemic-root-is-stable, kind: stability, at: [A/d - z, z], is: stable, roots: {names: [z], of: a2*x^2 + a1*x + a0}, variable: x, given: [z > 0, R0 > 1]}
  - {id: lower-root-is-a-saddle, kind: stability, at: [A/d - z, z], is: stable, roots: {names: [z], of: a2*x^2 + a1*x + a0}, variable: x, given: [z > 0], erratum: {note: Below R0 = 1 the smaller positive root is a saddle.}}
  - {id: all-equilibria, kind: equilibria, points: [E0, [A/d - z, z], [A/d - w, w]], roots: {names: [z, w], of: a2*x^2 + a1*x + a0}, variable: x}
  - {id: both-roots-feasible, kind: feasible, at: [A/d - z, z], roots: {names: [z], of: a2*x^2 + a1*x + a0}, variable: x, for: some, given: R0 > 1, erratum: {note: Above R0 = 1 the roots have a negative product.}}
  - {id: lower-branch-in-radicals, kind: spectrum, at: Em, positive: 1, negative: 1, given: [R0 < 1, a1 < 0, D > 0]}
  - {id: lower-branch-at-the-fold, kind: spectrum, at: Em, positive: 1, given: [R0 < 1, a1 < 0, D >= 0], erratum: {note: At D = 0 the eigenvalue is zero.}}
