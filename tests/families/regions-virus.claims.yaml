format: 1
paper: {title: A virus and an immune response}
model:
  equations:
    x: s - d*x - b*x*v
    y: b*x*v - a*y - p*y*z
    v: k*y - u*v
    z: c*y*z - h*z
  parameters: {positive: [s, d, b, a, p, k, u, c, h]}
define:
  R0: s*b*k/(d*a*u)
  x2: s/(d + b*k*h/(u*c))
  z2: (b*x2*k/u - a)/p
  W: x - x_bar*ln(x) + y - y_bar*ln(y) + b*x_bar/u*(v - v_bar*ln(v))
points:
  Clear: [s/d, 0, 0, 0]
  Infected: [s/(d*R0), d*u*(R0 - 1)/(b*k), d*(R0 - 1)/b, 0]
  Immune: [x2, h/c, k*h/(u*c), z2]
claims:
  - {id: three, kind: equilibria, points: [Clear, Infected, Immune]}
  - {id: weak-response, kind: definiteness, at: Infected, given: [R0 > 1, z2 < 0], expression: dot(W + p*z/c), is: negative}
  - {id: strong-response, kind: definiteness, at: Immune, given: z2 > 0, expression: dot(W + p*(z - z_bar*ln(z))/c), is: nonpositive}
  - id: bounded
    kind: invariant
    region: ["x + y + p*z/c <= s/min(d, a, h)", "v <= k*s/(u*min(d, a, h))"]
  - id: no-immune-state
    kind: equilibria
    points: [Clear, Infected]
    erratum: {note: The immune state is missing.}
  - id: strictly-with-a-strong-response
    kind: definiteness
    at: Immune
    given: z2 > 0
    expression: dot(W + p*(z - z_bar*ln(z))/c)
    is: negative
    erratum: {note: It does not depend on z.}
