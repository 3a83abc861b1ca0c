format: 1
paper: {title: "A strong Allee effect"}
model:
  equations:
    x: r*x*(x/A - 1)*(1 - x/K)
  parameters: {positive: [r, A, K]}
claims:
  - id: above-the-threshold
    kind: global_stability
    at: [K]
    given: A < K
    region: x > A
  - id: below-the-threshold
    kind: global_stability
    at: [0]
    given: A < K
    region: x < A
  - id: from-the-threshold
    kind: global_stability
    at: [K]
    given: A < K
    region: x >= A
    erratum: {note: "The threshold itself is an equilibrium."}
  - id: everywhere
    kind: global_stability
    at: [K]
    given: A < K
    erratum: {note: "Small populations die out."}
