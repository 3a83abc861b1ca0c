format: 1
paper: {title: A flat well whose rates cancel near the point}
model:
  # With p = x + y - 2 and q = x - y, this is p' = -2p^5 and q' = -2q, with p^5 expanded.
  equations: {x: -fifth - x + y, y: -fifth + x - y}
  states: real
define:
  s: x + y
  fifth: s^5 - 10*s^4 + 40*s^3 - 80*s^2 + 80*s - 32
claims:
  - {id: attracts-unproved, kind: global_stability, at: [1, 1]}
