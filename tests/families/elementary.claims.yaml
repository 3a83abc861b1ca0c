format: 1
paper: {title: "Branches, bounds and singular sets of elementary functions"}
model:
  equations: {x: -a*x + y, y: -b*y}
  parameters: {positive: [a, b, c], nonnegative: [n], real: [p, q]}
  perturbations: {u1: u10, u2: u20}
points: {O: [0, 0]}
claims:
  - {id: mixed-roots, kind: relation, holds: a^(1/2)*a^(1/3)*a^(1/6) = a}
  - {id: denesting, kind: relation, holds: sqrt(a + b + 2*sqrt(a*b)) = sqrt(a) + sqrt(b)}
  - {id: surds, kind: relation, holds: sqrt(2)*sqrt(6) = 2*sqrt(3)}
  - {id: power-of-a-power, kind: relation, holds: (a^p)^q = a^(p*q)}
  - {id: power-of-zero, kind: relation, holds: n^a*n^b = n^(a + b)}
  - {id: slope-of-a-first-power, kind: relation, given: [a = 1, n = 0], holds: "diff(n^a, n) = 1"}
  - {id: large-factors, kind: relation, holds: (p + 10^12*a)*(p + 3*10^12*a) > 0, given: p > -10^12*a}
  - {id: below-the-diagonal, kind: relation, holds: tanh(a) < a}
  - {id: bernoulli, kind: relation, given: b >= 1, holds: (1 + a)^b >= 1 + a*b}
  - {id: pade, kind: relation, given: a >= 1, holds: log(a) >= 2*(a - 1)/(a + 1)}
  - {id: energy-falls, kind: trajectory, at: O, given: 4*a*b >= 1, holds: u1^2 + u2^2 <= u10^2 + u20^2}
  - {id: a-weight-fits, kind: relation, free: [l], for: some, holds: dot(x + l*y) = -a*x - 16*y}
  - {id: euler, kind: relation, holds: exp(sqrt(-1)*pi) = -1}
  - {id: log-of-a-negative, kind: relation, holds: log(-a) = log(a) + sqrt(-1)*pi}
  - {id: double-angle, kind: relation, holds: sin(2*p) = 2*sin(p)*cos(p)}
  - {id: shifted-sine, kind: relation, holds: sin(p + pi/2) = cos(p)}
  - {id: tangent, kind: relation, holds: tanh(p) = (exp(2*p) - 1)/(exp(2*p) + 1)}
  - {id: extremes, kind: relation, holds: "max(p, q) + min(p, q) = p + q"}
  - {id: triangle, kind: relation, holds: abs(p + q) <= abs(p) + abs(q)}
  - {id: bounded-sine, kind: relation, holds: abs(sin(p)) <= 1}
  - {id: sine-below-angle, kind: relation, holds: sin(a) < a}
  - {id: taylor-bound, kind: relation, holds: exp(a) > 1 + a + a^2/2}
  - {id: log-bounds, kind: relation, holds: a/(1 + a) < log(1 + a) < a}
  - {id: convexity, kind: relation, holds: exp((p + q)/2) <= (exp(p) + exp(q))/2}
  - {id: constants, kind: relation, holds: [e < pi, pi < 22/7, log(2) < 0.7]}
  - {id: decay, kind: relation, given: a > b, holds: exp(-a*t) <= exp(-b*t)}
  - {id: real-root, kind: relation, holds: sqrt(p) >= 0, iff: p >= 0}
  - {id: either, kind: relation, given: p*q = 0, holds: (p + q)^2 = p^2 + q^2}
  - {id: stays-positive, kind: trajectory, at: O, given: [u10 > 0, u20 > 0], holds: u1 > 0}
  - {id: stays-ahead, kind: trajectory, at: O, given: [u10 > u20 > 0, a <= b], holds: u1 > u2}
  - {id: resonance, kind: solution, at: O, given: a = b, u: {u1: (u10 + u20*t)*exp(-a*t)}}
  - {id: may-stay-behind, kind: trajectory, at: O, for: some, holds: 0 < u1 < u2}
  - id: zero-has-no-positive-power
    kind: relation
    holds: n^a > 0
    erratum: {note: It is zero at n = 0.}
  - id: bernoulli-below-one
    kind: relation
    holds: (1 + a)^b >= 1 + a*b
    erratum: {note: It reverses for b < 1.}
  - id: no-weight-fits
    kind: relation
    free: [l]
    for: some
    holds: x*y = l*(x + y)
    erratum: {note: The ratio of the sides is not constant.}
  - id: real-base
    kind: relation
    holds: (p^2)^(1/2) = p
    erratum: {note: False for negative p.}
  - id: product-of-roots
    kind: relation
    holds: sqrt(p)*sqrt(q) = sqrt(p*q)
    erratum: {note: The sign differs where both are negative.}
  - id: inverse-root
    kind: relation
    holds: sqrt(1/p) = 1/sqrt(p)
    erratum: {note: The sign differs for negative p.}
  - id: cube-root
    kind: relation
    holds: (p^3)^(1/3) = p
    erratum: {note: The principal root of a negative number is not real.}
  - id: winding
    kind: relation
    holds: log(exp(sqrt(-1)*p)) = sqrt(-1)*p
    erratum: {note: False beyond pi.}
  - id: unreal-sides
    kind: relation
    holds: sqrt(p) < sqrt(p) + 1
    erratum: {note: Neither side is real for negative p.}
  - id: irrational-tie
    kind: relation
    holds: (a^2 - 2)^2 > 0
    erratum: {note: Zero at the square root of 2.}
  - id: tie-at-the-start
    kind: relation
    given: a > b
    holds: exp(-a*t) < exp(-b*t)
    erratum: {note: Both are 1 at t = 0.}
  - id: always-on-the-circle
    kind: relation
    given: p^2 + q^2 = 1
    holds: (1 - p^2 - q^2)/(1 - p^2 - q^2) = 1
    erratum: {note: It is 0/0 throughout.}
  - id: never-ahead-of-time
    kind: crossing
    at: O
    given: [u20 = 0, u10 = 0]
    between: [u1, u2]
    time: -a
    erratum: {note: The time is never positive.}
  - id: cannot-change-sign
    kind: trajectory
    at: O
    for: some
    given: u20 > 0
    holds: u2 < 0
    erratum: {note: u2 keeps its sign.}
  - id: exponential-below-its-tangent
    kind: relation
    given: exp(p) < 1 + p
    holds: p = 0
    erratum: {note: Vacuous. The exponential is convex.}
  - id: pole-at-the-point
    kind: definiteness
    at: [1, 1]
    expression: (x - 1)^2 + (y - 1)^-2
    is: positive
    erratum: {note: It is positive wherever it is defined but unbounded near the point.}
