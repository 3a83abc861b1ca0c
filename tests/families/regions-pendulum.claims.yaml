format: 1
paper: {title: "A damped pendulum, whose equilibria repeat"}
model:
  equations: {x: y, y: -g*sin(x) - c*y}
  states: real
  parameters: {positive: [g, c]}
define:
  energy: y^2/2 + g*(1 - cos(x))
claims:
  - {id: energy-bound, kind: invariant, region: energy <= g}
  - {id: energy-never-rises, kind: definiteness, at: [0, 0], expression: dot(energy), is: nonpositive}
  - id: down-and-up
    kind: equilibria
    points: [[0, 0], [pi, 0]]
    erratum: {note: Every multiple of pi is at rest.}
