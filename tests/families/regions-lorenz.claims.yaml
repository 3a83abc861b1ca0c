format: 1
paper: {title: "Lorenz: equilibria and trapping regions"}
model:
  equations: {x: s*(y - x), y: r*x - y - x*z, z: x*y - b*z}
  states: real
  parameters: {positive: [s, r, b]}
define: {q: sqrt(b*(r - 1))}
points: {O: [0, 0, 0], Plus: [q, q, r - 1], Minus: [-q, -q, r - 1]}
claims:
  - {id: three, kind: equilibria, points: [O, Plus, Minus]}
  - {id: one, kind: equilibria, given: r <= 1, points: [O]}
  - {id: falls, kind: definiteness, at: O, given: r < 1, expression: dot(x^2/s + y^2 + z^2), is: negative}
  - {id: axis, kind: invariant, region: [x = 0, y = 0]}
  - {id: paraboloid, kind: invariant, given: b <= 2*s, region: 2*s*z >= x^2}
  - {id: cylinder, kind: invariant, given: b <= 2, region: y^2 + (z - r)^2 <= r^2}
  - id: mirror-image-forgotten
    kind: equilibria
    given: r > 1
    points: [O, Plus]
    erratum: {note: The system is symmetric.}
  - id: falls-at-threshold
    kind: definiteness
    at: O
    given: r <= 1
    expression: dot(x^2/s + y^2 + z^2)
    is: negative
    erratum: {note: With r = 1 it vanishes on the line x = y and z = 0.}
  - id: cylinder-for-any-b
    kind: invariant
    region: y^2 + (z - r)^2 <= r^2
    erratum: {note: For b > 2 the field points out near z = 0.}
