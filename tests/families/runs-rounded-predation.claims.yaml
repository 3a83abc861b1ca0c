# The equilibrium is (2/3, 14/9), where J = [[-2/9, -1/3], [7/6, 0]]: trace -2/9 and determinant 7/18.
# Its eigenvalues are -1/9 ± sqrt(122)/18 i, or -0.11111 ± 0.61363 i.
format: 1
paper: {title: Rounded figures for a logistic prey}
model:
  equations: {x: r*x*(1 - x/K) - a*x*y, y: b*x*y - d*y}
  parameters: {positive: [r, K, a, b, d]}
  perturbations: {u: u0, v: v0}
define: {w: 0.614, i: sqrt(-1)}
points: {Both: [0.67, 1.56], Prey: [3.0, 0], Exact: [d/b, r/a*(1 - d/(b*K))]}
runs:
  fig: {parameters: {r: 1, K: 3, a: 0.5, b: 0.75, d: 0.5}, start: [1, 1]}
claims:
  - {id: equilibrium, kind: equilibrium, run: fig, at: Both}
  - {id: truncated, kind: equilibrium, run: fig, at: [0.66, 1.55]}
  - {id: on-the-edge, kind: equilibrium, run: fig, at: [2.9, 0.1]}
  - {id: all-three, kind: equilibria, run: fig, points: [[0, 0], Prey, Both]}
  - {id: feasible, kind: feasible, run: fig, at: Both}
  - {id: stable, kind: stability, run: fig, at: Both, is: stable}
  - {id: saddle, kind: spectrum, run: fig, at: Prey, positive: 1, negative: 1}
  - {id: attracts, kind: global_stability, run: fig, at: Both}
  - {id: jacobian, kind: jacobian, run: fig, at: Both, matrix: [[-0.222, -0.333], [1.167, 0]]}
  - {id: at-the-rounded-point, kind: jacobian, run: fig, at: Both, matrix: [[-0.2267, -0.3350], [1.1700, 0.0025]]}
  - {id: charpoly, kind: charpoly, run: fig, at: Both, polynomial: lambda^2 + 0.222*lambda + 0.389}
  - {id: scaled-charpoly, kind: charpoly, run: fig, at: Exact, polynomial: 2.57*lambda^2 + 0.571*lambda + 1}
  - {id: pair, kind: eigenvalues, run: fig, at: Both, values: [-0.111 + w*i, -0.111 - w*i]}
  - {id: one-exact, kind: eigenvalues, run: fig, at: Prey, values: [-1, 1.8]}
  - {id: trace, kind: relation, run: fig, at: Both, holds: [trace(J) = -0.22, det(J) > 0]}
  - {id: product, kind: relation, run: fig, holds: d/b = 0.82^2}
  - {id: field, kind: lyapunov_derivative, run: fig, function: x, derivative: x - 0.33*x^2 - 0.5*x*y}
  - {id: bounded, kind: invariant, run: fig, region: x <= 2.9}
  - {id: bound-for-all-states, kind: relation, run: fig, holds: dot(x) <= 0.74}
  - {id: volterra, kind: definiteness, run: fig, at: Both, is: positive, expression: x - 0.67 - 0.67*ln(x/0.67) + (y - 1.56)^2}
  - id: spiral
    kind: solution
    run: fig
    at: Both
    u: {u: exp(-0.111*t)*(u0*cos(w*t) - (0.181*u0 + 0.543*v0)*sin(w*t))}
  - {id: slope, kind: trajectory, run: fig, at: Prey, given: v0 > 0, holds: limit(u/v) = -0.55}
  - {id: meeting, kind: crossing, run: fig, at: Prey, given: [u0 = 1, v0 = 0.1], between: [u, v], time: 0.70}
  - {id: settles, kind: run_limit, run: fig, at: Both}
  - {id: loosely, kind: equilibrium, run: fig, at: [0.7, 2], tolerance: 0.5}
  - {id: two-units-off, kind: equilibrium, run: fig, at: [0.68, 1.56], erratum: {note: x is 0.6667.}}
  - {id: padded, kind: equilibrium, run: fig, at: [0.670, 1.560], erratum: {note: The zeros are digits.}}
  - {id: zero-is-exact, kind: equilibrium, run: fig, at: [0.67, 0], erratum: {note: Alone the prey grows.}}
  - {id: too-tight, kind: equilibrium, run: fig, at: Both, tolerance: 0.001, erratum: {note: Off by 0.004.}}
  - {id: one-missing, kind: equilibria, run: fig, points: [[0, 0], Both], erratum: {note: The prey alone is missing.}}
  - {id: unstable, kind: stability, run: fig, at: Both, is: unstable, erratum: {note: The trace is negative.}}
  - {id: prey-attracts, kind: global_stability, run: fig, at: Prey, erratum: {note: It is a saddle.}}
  - {id: wrong-entry, kind: jacobian, run: fig, at: Both, matrix: [[-0.222, -0.333], [1.617, 0]], erratum: {note: Swapped digits.}}
  - {id: wrong-constant, kind: charpoly, run: fig, at: Exact, polynomial: lambda^2 + 0.222*lambda + 0.391, erratum: {note: It is 0.3889.}}
  - {id: wrong-pair, kind: eigenvalues, run: fig, at: Both, values: [-0.111 + 0.641*i], erratum: {note: Swapped digits.}}
  - {id: listed-twice, kind: eigenvalues, run: fig, at: Both, values: [-0.111 + w*i, -0.111 + w*i], erratum: {note: It is simple.}}
  - {id: real-part-only, kind: eigenvalues, run: fig, at: Exact, values: [-0.111], erratum: {note: It is not real.}}
  - {id: wrong-product, kind: relation, run: fig, holds: d/b = 0.83^2, erratum: {note: The root is 0.8165.}}
  - {id: wrong-field, kind: lyapunov_derivative, run: fig, function: x, derivative: x - 0.35*x^2 - 0.5*x*y, erratum: {note: It is a third.}}
  - {id: bound-too-low, kind: relation, run: fig, holds: dot(x) <= 0.73, erratum: {note: It nears 3/4.}}
  - {id: leaky, kind: invariant, run: fig, region: x <= 2.5, erratum: {note: With few predators x nears 3.}}
  - id: wrong-spiral
    kind: solution
    run: fig
    at: Exact
    u: {u: exp(-0.111*t)*(u0*cos(w*t) - (0.185*u0 + 0.543*v0)*sin(w*t))}
    erratum: {note: The weight is 0.1811.}
  - {id: wrong-slope, kind: trajectory, run: fig, at: Prey, given: v0 > 0, holds: limit(u/v) = -0.57, erratum: {note: It is -6/11.}}
  - {id: wrong-meeting, kind: crossing, run: fig, at: Prey, given: [u0 = 1, v0 = 0.1], between: [u, v], time: 0.72, erratum: {note: It is ln(116/17)/2.75.}}
  - {id: settles-elsewhere, kind: run_limit, run: fig, at: [0.67, 1.58], erratum: {note: y tends to 1.5556.}}
