format: 1
paper: {title: "Flat, cornered and moving boundaries"}
model:
  equations: {x: 1, y: 0, z: -a*z}
  states: real
  parameters: {positive: [a]}
claims:
  - {id: never-at-rest, kind: equilibria, points: []}
  - {id: along-a-plane, kind: invariant, region: y = a}
  - {id: flat-but-true, kind: invariant, region: (x - 1)^5 >= 0}
  - {id: squared-plane, kind: invariant, region: y^2 <= 0}
  - {id: cusp-opens, kind: invariant, region: y^2 <= x^3}
  - {id: wedge, kind: invariant, region: "abs(y) <= x"}
  - {id: not-a-quadrant, kind: invariant, region: x >= 0 or z >= 0}
  - {id: envelope, kind: invariant, region: abs(z) <= exp(-a*t)}
  - id: squared-wall
    kind: invariant
    region: x^2 <= 0
    erratum: {note: The gradient vanishes on the whole boundary.}
  - id: two-walls-touch
    kind: invariant
    region: [y >= x^2, y <= 0]
    erratum: {note: The field is tangent to both walls at the only points of the set.}
  - id: cusp-closes
    kind: invariant
    region: y^2 <= -x^3
    erratum: {note: Solutions run into the cusp.}
  - id: grazed
    kind: invariant
    region: x^2 + y^2 > 0
    erratum: {note: The line y = 0 passes through the hole.}
  - id: envelope-too-fast
    kind: invariant
    region: z <= exp(-2*a*t)
    erratum: {note: z decays at half that rate.}
  - id: no-start
    kind: invariant
    region: [x > a, x < 0]
    erratum: {note: Vacuous.}
