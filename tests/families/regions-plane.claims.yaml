# Definiteness does not depend on the model, so these are bare functions of two real states.
format: 1
paper: {title: Definite and semi-definite functions of the plane}
model:
  equations: {x: -y - a*x^3, y: x - b*y^3}
  states: real
  parameters: {positive: [a, b, c], real: [p]}
points: {O: [0, 0], P: [a, p]}
claims:
  - {id: by-minors, kind: definiteness, at: O, given: p^2 < 4*a*b, expression: a*x^2 + p*x*y + b*y^2, is: positive}
  - {id: minors-closed, kind: definiteness, at: O, given: p^2 <= 4*a*b, expression: a*x^2 + p*x*y + b*y^2, is: nonnegative}
  - {id: quartic, kind: definiteness, at: O, expression: dot(x^2 + y^2), is: negative}
  - {id: moved, kind: definiteness, at: P, expression: (x - a)^4 + b*(y - p)^2, is: positive}
  - {id: corners, kind: definiteness, at: O, expression: "max(abs(x), a*abs(y))", is: positive}
  - {id: pendulum, kind: definiteness, at: O, expression: a*(1 - cos(x)) + y^2/2, is: positive, scope: local}
  - {id: mixed-orders, kind: definiteness, at: O, expression: x^2 + y^4 - a*x*y^3 - b*x^3, is: positive, scope: local}
  - {id: tilted-valley, kind: definiteness, at: O, expression: (x - a*y)^2 + y^4 - x^5, is: positive, scope: local}
  - {id: curved-valley, kind: definiteness, at: O, expression: (y - x^2)^2 + a*x^6 - x^7, is: positive, scope: local}
  - {id: cone-beats-square, kind: definiteness, at: O, expression: a*sqrt(x^2 + y^2) - 10^9*abs(x*y), is: positive, scope: local}
  - {id: one-state-nearby, kind: definiteness, at: O, expression: -x^2*(a - x - y), is: nonpositive, scope: local}
  - {id: tiny-neighbourhood, kind: definiteness, at: O, expression: x^2 + y^2 - 10^40*x^3, is: positive, scope: local}
  - id: minors-touch
    kind: definiteness
    at: O
    given: p^2 <= 4*a*b
    expression: a*x^2 + p*x*y + b*y^2
    is: positive
    erratum: {note: It vanishes along a line where p^2 = 4ab.}
  - id: minors-touch-nearby
    kind: definiteness
    at: O
    given: p^2 <= 4*a*b
    expression: a*x^2 + p*x*y + b*y^2
    is: positive
    scope: local
    erratum: {note: That line passes through the point.}
  - id: a-state-is-absent
    kind: definiteness
    at: O
    expression: -a*x^2
    is: negative
    scope: local
    erratum: {note: It vanishes on the y axis.}
  - id: not-zero-there
    kind: definiteness
    at: O
    expression: x^2 + y^2 + 10^(-20)
    is: positive
    erratum: {note: It is positive at the point too.}
  - id: pendulum-everywhere
    kind: definiteness
    at: O
    expression: a*(1 - cos(x)) + y^2/2
    is: positive
    erratum: {note: It is zero again after a full turn.}
  - id: peano
    kind: definiteness
    at: O
    expression: (y - x^2)*(y - 2*x^2)
    is: nonnegative
    scope: local
    erratum: {note: It is positive on every line and negative between the parabolas.}
  - id: valley-sinks
    kind: definiteness
    at: O
    expression: (x - y - y^2)^2 - a*y^6
    is: nonnegative
    scope: local
    erratum: {note: It is negative on the curve x = y + y^2.}
  - id: zero-on-a-parabola
    kind: definiteness
    at: O
    expression: (y - a*x^2)^2
    is: positive
    scope: local
    erratum: {note: It vanishes on y = a x^2.}
  - id: faint-slope
    kind: definiteness
    at: O
    expression: x^2 + y^2 + 10^(-15)*x
    is: positive
    scope: local
    erratum: {note: It is negative just left of the point.}
  - id: only-for-moderate-a
    kind: definiteness
    at: O
    expression: x^2 + (1 - a/10^12)*y^2
    is: positive
    scope: local
    erratum: {note: A saddle for a > 10^12.}
  - id: imaginary-cross-term
    kind: definiteness
    at: O
    expression: x^2 + sqrt(-a)*x*y + y^2
    is: positive
    erratum: {note: It is not real off the axes.}

  - {id: disc, kind: invariant, region: x^2 + y^2 <= c}
  - {id: open-disc, kind: invariant, region: x^2 + y^2 < c^2}
  - {id: disc-by-radius, kind: invariant, region: sqrt(x^2 + y^2) <= c}
  - {id: disc-by-negation, kind: invariant, region: not x^2 + y^2 > c}
  - {id: origin-alone, kind: equilibria, points: [O]}
  - id: square
    kind: invariant
    region: [abs(x) <= c, abs(y) <= c]
    erratum: {note: The rotation carries its corners out when c is small.}
  - id: outside-of-disc
    kind: invariant
    region: x^2 + y^2 > c
    erratum: {note: Every solution spirals in.}
  - id: negative-in-a-horn
    kind: definiteness
    at: O
    expression: y^4 - x^2*y^3
    is: nonnegative
    scope: local
    erratum: {note: It is negative where 0 < y < x^2.}
