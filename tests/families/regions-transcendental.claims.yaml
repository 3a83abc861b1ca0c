format: 1
paper: {title: Equilibria of rates that are not rational}
model:
  equations: {x: p*x*exp(-x/K) - d*x, y: r*y*ln(K/y), z: x - z - z*exp(z)}
  parameters: {positive: [p, K, d, r]}
claims:
  - {id: extinct, kind: equilibria, given: p < d, points: [[0, K, 0]]}
  - {id: positive, kind: invariant, region: [x > 0, y > 0, z > 0]}
  - {id: gompertz-bound, kind: invariant, region: y <= K}
  - id: always-extinct
    kind: equilibria
    points: [[0, K, 0]]
    erratum: {note: With p > d there is one at x = K ln(p/d) whose z has no formula.}
  - {id: theta-logistic-shape, kind: definiteness, at: [K, K, K], expression: (x - K)*x*(1 - (x/K)^1.37), is: nonpositive}
  - id: theta-logistic-shape-reversed
    kind: definiteness
    at: [K, K, K]
    expression: (x - K)*x*(1 - (x/K)^(-1.37))
    is: nonpositive
    erratum: {note: Both factors change sign the same way.}
