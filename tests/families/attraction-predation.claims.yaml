format: 1
paper: {title: "A predator whose prey may limit itself"}
model:
  equations:
    x: x*(r - c*x - a*y)
    y: y*(b*x - d)
  parameters: {positive: [r, a, b, d], nonnegative: [c]}
claims:
  - id: damped
    kind: global_stability
    at: [d/b, (r - c*d/b)/a]
    given: [c > 0, r*b > c*d]
  - id: prey-alone
    kind: global_stability
    at: [r/c, 0]
    given: r*b <= c*d
  - id: up-to-the-threshold
    kind: global_stability
    at: [d/b, (r - c*d/b)/a]
    given: [c > 0, r*b >= c*d]
  - id: undamped-too
    kind: global_stability
    at: [d/b, (r - c*d/b)/a]
    given: r*b > c*d
    erratum: {note: "At c = 0 the orbits are closed."}
  - id: just-past-the-threshold
    kind: global_stability
    at: [r/c, 0]
    given: [c > 0, r*b < 1.000000001*c*d]
    erratum: {note: "The predator invades on a thin set."}
