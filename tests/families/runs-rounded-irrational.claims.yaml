# x^3 + x = 1 at 0.682328, where the slope is -2.396712; y = exp(-y) at 0.567143, with slope -1.567143.
format: 1
paper: {title: Rounded equilibria with no closed form}
model:
  equations: {x: 1 - x - x^3, y: c*exp(-y) - y}
  parameters: {nonnegative: [c]}
points: {Cubic: [0.682, 0], Omega: [0.682, 0.567]}
runs:
  algebraic: {parameters: {c: 0}, start: [1, 1]}
  transcendental: {parameters: {c: 1}, start: [1, 1]}
claims:
  - {id: cubic-only, kind: equilibria, run: algebraic, points: [Cubic]}
  - {id: cubic-stable, kind: stability, run: algebraic, at: Cubic, is: stable}
  - {id: cubic-attracts, kind: global_stability, run: algebraic, at: Cubic}
  - {id: cubic-roots, kind: eigenvalues, run: algebraic, at: Cubic, values: [-2.3967, -1]}
  - {id: omega, kind: equilibrium, run: transcendental, at: Omega}
  - {id: omega-only, kind: equilibria, run: transcendental, points: [Omega]}
  - {id: omega-stable, kind: stability, run: transcendental, at: Omega, is: stable}
  - {id: omega-roots, kind: eigenvalues, run: transcendental, at: Omega, values: [-1.5671, -2.3967]}
  - {id: omega-off, kind: equilibrium, run: transcendental, at: [0.682, 0.566], erratum: {note: It is 0.56714.}}
  - {id: omega-neutral, kind: stability, run: transcendental, at: Omega, is: neutral, erratum: {note: Both slopes are negative.}}
  - {id: omega-wrong-root, kind: eigenvalues, run: transcendental, at: Omega, values: [-1.576], erratum: {note: Swapped digits.}}
  - {id: cubic-spirals, kind: spectrum, run: algebraic, at: Cubic, complex: 2, erratum: {note: J is diagonal.}}
