format: 1
paper: {title: Two linear mutualists with a faulty proof and faulty constants}
model:
  equations: {x: -a*x + c*y, y: b*x - d*y}
  states: real
  parameters: {positive: [a, b, c, d]}
  perturbations: {u: u0, v: v0}
points:
  O: [0, 0]
claims:
  # The derivative of (x^2 + l*y^2)/2 is -a*x^2 + (l*b + c)*x*y - l*d*y^2.
  - {id: weights-exist, kind: relation, free: [l], for: some, holds: l*b + c = 0}
  - {id: cross-term, kind: relation, define: &weight {l: c/b}, holds: l*b + c = 0}
  - {id: other-term, kind: relation, define: *weight, holds: l*d + a = 0}
  - id: square
    kind: lyapunov_derivative
    at: O
    define: *weight
    function: (x^2 + l*y^2)/2
    derivative: -a*x^2 - l*d*y^2
  - id: square-with-a-slip
    kind: lyapunov_derivative
    at: O
    define: *weight
    function: (x^2 + l*y^2)/2
    derivative: -a*x^2 + (l*b + c)*x*y - d*y^2
  - {id: range, kind: relation, given: a <= 100, holds: a^2 < 10000}
  - {id: wider-range, kind: relation, given: a < 100.001, holds: a^2 < 10000}
  # The true slopes are (p + a)/c and (q + a)/c.
  - id: u
    kind: solution
    at: O
    roots: &roots {names: [p, q], of: (lambda + a)*(lambda + d) - b*c}
    define: &constants {X: (p - d)/b, Y: (q - d)/b, A: (v0 - Y*u0)/(X - Y)}
    u: {u: A*exp(p*t) + (u0 - A)*exp(q*t)}
  - id: v-other-rate
    kind: solution
    at: O
    roots: *roots
    define: *constants
    u: {v: X*A*exp(-a*t) + Y*(u0 - A)*exp(q*t)}
  - id: v
    kind: solution
    at: O
    roots: *roots
    define: *constants
    u: {v: X*A*exp(p*t) + Y*(u0 - A)*exp(q*t)}
