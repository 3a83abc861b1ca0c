format: 1
paper: {title: Prey and predator with planted slips}
model:
  equations:
    x: r*x*(1 - x/K) - a*x*y
    y: b*x*y - d*y
  parameters: {positive: [r, K, a, b, d]}
  perturbations: {u: u0, v: v0}
define:
  xs: d/b
  ys: r*(1 - xs/K)/a
  yw: r*(1 + xs/K)/a
  m: b*K - d
  W: -a*K*v0/(m - r)
  V: x - x_bar - x_bar*log(x/x_bar) + w*(y - y_bar - y_bar*log(y/y_bar))
  w: a/b
points:
  E0: [0, 0]
  E1: [K, 0]
  E2: [xs, ys]
  Wrong: [xs, yw]
runs:
  fig: {parameters: {r: 1, K: 3, a: 0.5, b: 0.7, d: 1}, start: [1, 2]}
claims:
  - {id: point, kind: equilibrium, at: Wrong}
  - {id: point-stable, kind: stability, at: Wrong, given: m > 0, is: stable}
  - {id: point-inline, kind: equilibrium, at: [b/d, ys]}
  - {id: point-garbled, kind: equilibrium, at: [d + b + a, r^2 + K + d/a]}
  - {id: list-short, kind: equilibria, points: [E0, E1]}
  - {id: list-misprinted, kind: equilibria, points: [E0, [r, 0], E2]}
  - {id: feasible-always, kind: feasible, at: E2}
  - {id: feasible-reversed, kind: feasible, at: E2, iff: b*K < d}
  - id: jacobian-two-slips
    kind: jacobian
    matrix: [[r - r*x/K - a*y, -a*x], [b*x, b*x - d]]
  - id: jacobian-last-digit
    kind: jacobian
    matrix: [[r - 2.000000000001*r*x/K - a*y, -a*x], [b*y, b*x - d]]
  - {id: E0-jacobian, kind: jacobian, at: E0, matrix: [[-r, 0], [0, -d]]}
  - {id: E0-eigenvalues, kind: eigenvalues, at: E0, values: [-r, -d]}
  - {id: E0-stable, kind: stability, at: E0, is: stable}
  - {id: E0-u, kind: solution, at: E0, u: {u: u0*exp(-r*t)}}
  - {id: E0-v, kind: solution, at: E0, u: {v: v0*exp(-b*t)}}
  - {id: E0-trajectory, kind: trajectory, at: E0, given: [u0 > 0, v0 > 0], holds: (u/u0)^r = (v/v0)^(-d)}
  - {id: E0-crossing, kind: crossing, at: E0, given: 0 < u0 < v0, between: [u, v], time: log(u0/v0)/(r - d)}
  - {id: E0-never, kind: crossing, at: E0, given: 0 < v0 < u0, between: [u, v]}
  - {id: E0-attracts, kind: global_stability, at: E0, given: m < 0}
  - {id: E1-u, kind: solution, at: E1, u: {u: (u0 - W)*exp(-r*t) + W*exp(m*t)}}
  - {id: E1-curve, kind: trajectory, at: E1, given: v0 > 0, holds: u = (u0 - W)*(v/v0)^(-r/m) + W*v/v0}
  - {id: W-negative, kind: relation, given: v0 > 0, holds: W < 0}
  - {id: E1-stable, kind: stability, at: E1, is: stable}
  - {id: E1-unstable, kind: stability, at: E1, is: unstable}
  - {id: E1-counts, kind: spectrum, at: E1, given: m > 0, negative: 2}
  - {id: E1-counts-sometimes, kind: spectrum, at: E1, negative: 2}
  - {id: E1-limit, kind: trajectory, at: E1, holds: limit(v) = 0}
  - {id: E1-attracts, kind: global_stability, at: E1}
  - {id: E2-polynomial, kind: charpoly, at: E2, polynomial: lambda^2 - r*xs/K*lambda + a*b*xs*ys}
  - {id: E2-polynomial-garbled, kind: charpoly, at: E2, polynomial: lambda^2 + (r + d)*lambda + a}
  - id: E2-eigenvalues
    kind: eigenvalues
    at: E2
    define: {p: r*xs/K, D: p^2 - 2*a*b*xs*ys}
    values: [(-p + sqrt(D))/2, (-p - sqrt(D))/2]
  - id: E2-roots
    kind: eigenvalues
    at: E2
    roots: {names: [l1, l2], of: lambda^2 + r*xs/K*lambda + a*xs*ys}
    values: [l1, l2]
  - {id: E2-u, kind: solution, at: E2, given: m > 0, u: {u: u0*exp(-r*t)}}
  - {id: E2-trace, kind: relation, at: E2, holds: trace(J) = -r*xs}
  - {id: E2-determinant, kind: relation, at: E2, holds: det(J) > 0}
  - {id: square, kind: relation, holds: (a + b)^2 = a^2 + a*b + b^2}
  - {id: touching, kind: relation, holds: (a - b)^2 > 0}
  - {id: unordered, kind: relation, holds: a > b}
  - {id: derivative, kind: lyapunov_derivative, at: E2, given: m > 0, function: V, derivative: -r*(x - x_bar)^2}
  - id: weight
    kind: lyapunov_derivative
    at: E2
    given: m > 0
    define: {w: b/a}
    function: V
    derivative: -r/K*(x - x_bar)^2
  - id: derivative-garbled
    kind: lyapunov_derivative
    at: E2
    given: m > 0
    function: V
    derivative: -a*(x - x_bar)^2 - d*(y - y_bar)^2
  - {id: definite, kind: definiteness, at: E2, given: m > 0, expression: dot(V), is: negative}
  - {id: V-positive, kind: definiteness, at: E2, expression: V, is: positive}
  - {id: form, kind: definiteness, at: E2, given: m > 0, expression: a*u^2 + 2*b*u*v + d*v^2, is: positive}
  - {id: rounded-point, kind: equilibrium, run: fig, at: [1.43, 1.25]}
  - {id: rounded-eigenvalues, kind: eigenvalues, run: fig, at: E1, values: [-1.00, 1.50]}
  - {id: rounded-polynomial, kind: charpoly, run: fig, at: [1.43, 1.05], polynomial: lambda^2 + 0.48*lambda + 0.62}
  - {id: rounded-trace, kind: relation, run: fig, at: [1.43, 1.05], holds: trace(J) = -0.58}
  - {id: limit-named, kind: run_limit, run: fig, at: E1}
  - {id: start, kind: run_state, run: fig, time: 0, holds: [x = 1.00, y = 2.50]}
  - {id: order, kind: run_state, run: fig, time: 0, holds: x > y}
