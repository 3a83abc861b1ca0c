# Claims that a careless step would prove although they are false, or refute although they are true.
format: 1
paper: {title: "Branches, singular points and thin conditions"}
model:
  equations: {x: (a - b)*x + y, y: -y}
  parameters: {positive: [a, b], real: [p]}
  perturbations: {u: u0, v: v0}
claims:
  - {id: conjugates, kind: relation, given: 2*p^2 > 1, holds: log((2*p + sqrt(2))/(2*p - sqrt(2))) = log(4*p^2 - 2) - 2*log(abs(2*p - sqrt(2)))}
  - {id: false-only-where-singular, kind: relation, holds: [1/(a - b) != 0, (a - b)^2 > 0]}
  - {id: modulus-of-a-root, kind: relation, given: p < 0, holds: "diff(abs(sqrt(p)), p) = -1/(2*sqrt(-p))"}
  - {id: singular-at-the-start, kind: trajectory, at: [0, 0], for: some, given: b = a + 1, holds: (u - u0)/u > 1/2}
  - {id: on-a-face, kind: equilibria, given: y = 0, points: [[0, 0]]}
  - {id: beyond-the-domain, kind: equilibria, given: x < 0, within: real, points: [[0, 0]]}
  - id: conjugates-without-the-two
    kind: relation
    given: 2*p^2 > 1
    holds: log((2*p + sqrt(2))/(2*p - sqrt(2))) = log(2*p^2 - 1) - 2*log(abs(2*p - sqrt(2)))
    erratum: {note: The sides differ by log 2.}
  - id: modulus-of-the-polynomial
    kind: charpoly
    at: [0, 0]
    polynomial: abs(lambda + 1)*(lambda - a + b)
    erratum: {note: The factor changes sign at lambda = -1.}
  - id: zero-by-a-condition
    kind: feasible
    at: [a - b, 1]
    given: a = b
    erratum: {note: The coordinate is zero here but not identically.}
  - id: zero-by-a-choice
    kind: feasible
    at: [a - b, b - a]
    for: some
    erratum: {note: The coordinates are never both positive.}
  - id: equality-by-negation
    kind: equilibria
    given: [not (a < b), not (a > b)]
    points: [[0, 0]]
    erratum: {note: With a = b the whole x axis is at rest.}
