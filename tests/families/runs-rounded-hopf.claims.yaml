# The Brusselator's equilibrium is (a, b/a). Its trace b - 1 - a^2 vanishes at b = 25/9 for a = 4/3.
format: 1
paper: {title: A rounded Hopf point}
model:
  equations: {x: a - (b + 1)*x + x^2*y, y: b*x - x^2*y}
  parameters: {positive: [a, b]}
runs:
  critical: {parameters: {a: 4/3, b: 25/9}, start: [1, 1]}
  node: {parameters: {a: 4/3, b: 1/9}, start: [1, 1]}
  cycling: {parameters: {a: 1, b: 3}, start: [1, 1]}
claims:
  - {id: centre, kind: stability, run: critical, at: [1.33, 2.08], is: neutral}
  - {id: imaginary, kind: eigenvalues, run: critical, at: [1.33, 2.08], values: [1.33*sqrt(-1), -1.33*sqrt(-1)]}
  - {id: double-root, kind: eigenvalues, run: node, at: [1.33, 0.083], values: [-1.33, -1.33]}
  - {id: threshold, kind: hopf, run: node, at: [a, b/a], parameter: b, threshold: b = 2.78}
  - {id: threshold-and-point, kind: hopf, run: critical, at: [1.33, 2.08], parameter: b, threshold: b = 2.78}
  - {id: stable-when-rounded, kind: stability, run: critical, at: [1.33, 2.08], is: stable, erratum: {note: Only the rounded point has a negative trace.}}
  - {id: wrong-threshold, kind: hopf, run: node, at: [a, b/a], parameter: b, threshold: b = 2.87, erratum: {note: Swapped digits.}}
  - {id: limit-cycle, kind: run_limit, run: cycling, at: [1, 3], erratum: {note: The point repels.}}
