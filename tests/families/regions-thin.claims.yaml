format: 1
paper: {title: Equilibria on thin sets}
model:
  equations: {x: (x - 1)^2 + (a - b)^2, y: (y - a)^2 + (z - 1)^2, z: 0}
  parameters: {positive: [a, b]}
claims:
  - {id: none-in-general, kind: equilibria, points: []}
  - {id: one-where-equal, kind: equilibria, given: a = b, points: [[1, a, 1]]}
  - id: none-where-equal
    kind: equilibria
    given: a = b
    points: []
    erratum: {note: Two sums of squares vanish at one point.}
  - id: equal-in-disguise
    kind: equilibria
    given: a^2 + b^2 <= 2*a*b
    points: []
    erratum: {note: The condition forces a = b.}
