format: 1
paper: {title: A feedback loop whose polynomial is an irreducible cubic}
model:
  equations: {x: y, y: z, z: -c*x - b*y - a*z + x^2}
  states: real
  parameters: {positive: [a, b, c]}
  perturbations: {u: u0, v: v0, w: w0}
points:
  O: [0, 0, 0]
claims:
  - {id: hopf-edit, kind: hopf, at: O, parameter: c, threshold: c = a/b}
  - {id: hopf-garbled, kind: hopf, at: O, parameter: c, threshold: a + b + 1 = c^2}
  - {id: stable, kind: stability, at: O, is: stable}
  - {id: eigenvalues, kind: eigenvalues, at: O, values: [-a, -b, -c]}
  - {id: u, kind: solution, at: O, u: {u: u0*exp(-a*t)}}
