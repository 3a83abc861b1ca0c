format: 1
paper: {title: 'FitzHugh-Nagumo, with its rest point as the root of a cubic'}
model:
  equations: {v: v - v^3/3 - w + I, w: eps*(v + a - b*w)}
  states: real
  parameters: {positive: [eps, b], real: [a, I]}
  perturbations: {p: p0, q: q0}
define: {cub: x^3/3 + (1/b - 1)*x + a/b - I}
runs:
  f: {parameters: {eps: 0.08, a: 0.7, b: 0.8, I: 0}, start: [0, 0], until: 200}
  g: {parameters: {eps: 0.08, a: 0.7, b: 0.8, I: 0.5}, start: [0, 0], until: 200}
claims:
  - {id: run-tends-to-the-root, kind: run_limit, run: f, at: [z, (z + a)/b], roots: {names: [z], of: cub}, variable: x, given: z < 0}
  - {id: rounded-root, kind: relation, run: f, roots: {names: [z], of: cub}, variable: x, given: z < 0, holds: z = -1.199}
  - {id: large-ellipse-is-invariant, kind: invariant, region: eps*v^2 + w^2 <= M, free: [M], for: some}
