format: 1
paper: {title: Lyapunov functions that are off by very little}
model:
  equations: {x: x*(a - x), y: y*(b - y)}
  parameters: {positive: [a, b]}
points: {E: [a, b]}
define:
  V: x - a - (1 + slip)*a*log(x/a) + y - b - b*log(y/b)
  slip: 0
claims:
  - {id: exact, kind: definiteness, at: E, expression: V, is: positive}
  - id: off-by-1e-12
    kind: definiteness
    at: E
    define: {slip: 1e-12}
    expression: V
    is: positive
    erratum: {note: "Its slope in x at the point is -slip, so it is negative just to the right."}
  - id: off-by-1e-30
    kind: definiteness
    at: E
    define: {slip: 1e-30}
    expression: V
    is: nonnegative
    erratum: {note: "Its slope in x at the point is -slip, so it is negative just to the right."}
  - id: as-a-relation
    kind: relation
    define: {slip: 1e-12}
    holds: x - a - (1 + slip)*a*log(x/a) >= 0
    erratum: {note: "At x = a*(1 + slip) it is about -a*slip^2/2."}
  - id: zero-next-to-the-edge
    kind: relation
    given: (a - b)^2 > a*b
    holds: (a - b)^(2 + 1e-12) != a*b
    erratum: {note: "Where 0 < a - b < 1 the power is below the square, so just inside they meet."}
  # True, since the power is below 1 + a^3. Its slope must not become a polynomial of degree 10^12.
  - {id: huge-degree-unproved, kind: relation, holds: a^(2 + 1e-12) < 1 + a^3 + sin(a)^2}
