format: 1
paper: {title: Inequalities that touch at a transcendental point}
model:
  equations: {x: -x}
  states: real
  parameters: {positive: [a], real: [p]}
claims:
  - {id: sine-and-cosine, kind: relation, holds: sin(p) + cos(p) < sqrt(2), erratum: {note: They are equal at p = pi/4.}}
  - {id: least-power, kind: relation, holds: a^a >= exp(-1/e)}
  - {id: local-maximum-is-not-global, kind: relation, holds: exp(p)*(p^2 - 3) <= 6*exp(-3), erratum: {note: The maximum at p = -3 is only local.}}
  - {id: sine-is-positive, kind: relation, holds: sin(a) > 0, given: a < pi}
  - {id: sine-at-pi, kind: relation, holds: sin(a) > 0, given: a <= pi, erratum: {note: It is zero at pi.}}
  - {id: sine-past-pi, kind: relation, holds: sin(a) > 0, given: a < 3.1416, erratum: {note: 3.1416 is above pi.}}
  - {id: cosine-is-positive, kind: relation, holds: cos(p) > 0, given: -pi/2 < p < pi/2}
  - {id: no-bound-on-a-square, kind: relation, free: [l], for: some, holds: x^2 <= l, erratum: {note: A square is unbounded.}}
  - {id: one-weight-works, kind: relation, free: [l], for: some, holds: (l - 7/13)*x + x^2 >= 0}
