format: 1
paper: {title: A closed epidemic with a line of equilibria}
model:
  equations: {S: -beta*S*I/(S + I + R), I: beta*S*I/(S + I + R) - gamma*I, R: gamma*I}
  parameters: {positive: [beta, gamma, N]}
claims:
  - {id: disease-free-plane, kind: equilibria, points: [[S, 0, R]]}
  - {id: conserved, kind: invariant, region: [S + I + R = N, S > 0, I > 0, R >= 0]}
  - {id: fades, kind: invariant, given: beta < gamma, region: I <= N}
  - id: two-ends-only
    kind: equilibria
    points: [[N, 0, 0], [0, 0, N]]
    erratum: {note: Every state with I = 0 is at rest.}
  - id: never-grows
    kind: invariant
    region: I <= N
    erratum: {note: It grows where beta > gamma.}
