format: 1
paper: {title: "The Brusselator, near its equilibrium"}
model:
  equations: {x: a - (b + 1)*x + x^2*y, y: b*x - x^2*y}
  parameters: {positive: [a, b]}
  perturbations: {u1: u10, u2: u20}
points: {E: [a, b/a]}
claims:
  - {id: jacobian, kind: jacobian, at: E, matrix: [[b - 1, a^2], [-b, -a^2]]}
  - {id: stable, kind: stability, at: E, is: stable, iff: b < 1 + a^2}
  - {id: hopf, kind: hopf, at: E, parameter: b, threshold: b = 1 + a^2}
  - {id: hopf-in-a, kind: hopf, at: E, parameter: a, threshold: a^2 = b - 1}
  - {id: focus, kind: spectrum, at: E, complex: 2, given: (a - 1)^2 < b < (a + 1)^2}
  - {id: frequency, kind: eigenvalues, at: E, given: b = 1 + a^2, values: [sqrt(-1)*a, -sqrt(-1)*a]}
  - {id: huge, kind: stability, at: E, is: stable, given: [a > 10^12, b <= 10^24]}
  - {id: tiny, kind: stability, at: E, is: unstable, given: [a < 10^-12, b >= 1 + 10^-24]}
  - id: centre
    kind: solution
    at: E
    given: b = 1 + a^2
    u: {u1: u10*cos(a*t) + a*(u10 + u20)*sin(a*t)}
  - id: ellipse
    kind: trajectory
    at: E
    given: b = 1 + a^2
    holds: u1^2 + a^2*(u1 + u2)^2 = u10^2 + a^2*(u10 + u20)^2
  - id: named-roots-decay
    kind: relation
    roots: {names: [r1, r2], of: lambda^2 - (b - 1 - a^2)*lambda + a^2}
    given: b < (a - 1)^2
    holds: [r1 < 0, r1*r2 = a^2]
  - id: focus-with-its-edges
    kind: spectrum
    at: E
    complex: 2
    given: (a - 1)^2 <= b < (a + 1)^2
    erratum: {note: The roots are real and equal on the edge.}
  - id: a-hair-too-far
    kind: stability
    at: E
    is: stable
    given: b < 1 + a^2 + 10^-30
    erratum: {note: It is unstable in a strip of width 10^-30.}
  - id: tiny-but-not-enough
    kind: stability
    at: E
    is: unstable
    given: [a < 10^-12, b >= 1 + 10^-25]
    erratum: {note: a^2 can exceed 10^-25.}
