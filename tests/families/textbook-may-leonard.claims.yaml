format: 1
paper: {title: Cyclic competition at its threshold}
model:
  equations: {x: x*(1 - x - a*y - b*z), y: y*(1 - b*x - y - a*z), z: z*(1 - a*x - b*y - z)}
  parameters: {positive: [a, b]}
  perturbations: {u: u0, v: v0, w: w0}
define: {s: 1/(1 + a + b)}
points: {P: [s, s, s]}
runs: {f: {parameters: {a: 0.8, b: 1.3}, start: [0.6, 0.6, 0.1], until: 300}}
claims:
  - {id: closed-orbits-on-the-edge, kind: global_stability, at: P, given: [a + b <= 2, a != b], erratum: {note: 'At a + b = 2, x*y*z/(x + y + z)^3 is conserved.'}}
