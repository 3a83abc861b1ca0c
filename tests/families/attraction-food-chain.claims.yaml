format: 1
paper: {title: "A food chain of three in which only the prey limits itself"}
model:
  equations:
    x: x*(r - c*x - a*y)
    y: y*(-d + b*x - f*z)
    z: z*(-m + g*y)
  parameters: {positive: [r, c, a, d, b, f, m, g]}
define:
  xs: (r - a*m/g)/c
claims:
  - id: all-three
    kind: global_stability
    at: [xs, m/g, (b*xs - d)/f]
    given: b*xs > d
  - id: no-top-predator
    kind: global_stability
    at: [d/b, (r - c*d/b)/a, 0]
    given: [r*b > c*d, b*xs < d]
  - id: prey-alone
    kind: global_stability
    at: [r/c, 0, 0]
    given: r*b < c*d
  - id: top-predator-ignored
    kind: global_stability
    at: [d/b, (r - c*d/b)/a, 0]
    given: r*b > c*d
    erratum: {note: "The top predator may invade."}
