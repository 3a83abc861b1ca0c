format: 1
paper: {title: "Solutions leave the orthant, and only starts outside it drift away"}
model:
  equations:
    x: -x - y
    y: -y^2
claims:
  - id: origin
    kind: global_stability
    at: [0, 0]
