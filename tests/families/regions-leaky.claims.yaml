# The harvest h can drive x below zero, so the orthant is not invariant.
format: 1
paper: {title: A harvested stock that can leave its domain}
model:
  equations: {x: r*x*(1 - x/K) - h, y: x - d*y, z: -z*x^2}
  parameters: {positive: [r, K, h, d]}
define:
  gap: sqrt(K^2 - 4*h*K/r)
points:
  Low: [(K - gap)/2, (K - gap)/(2*d), 0]
  High: [(K + gap)/2, (K + gap)/(2*d), 0]
claims:
  - {id: both, kind: equilibria, points: [Low, High]}
  - {id: overfished, kind: equilibria, given: 4*h > r*K, points: []}
  - {id: fold, kind: equilibria, given: 4*h = r*K, points: [[K/2, K/(2*d), 0]]}
  - id: upper-only
    kind: equilibria
    points: [High]
    erratum: {note: The smaller root is positive too.}
  - {id: safe-stock, kind: invariant, given: 4*h < r*K, region: [x > (K - gap)/2, y > 0]}
  - {id: capped, kind: invariant, region: [x <= K, y <= K/d]}
  - {id: either-side, kind: invariant, given: 4*h < r*K, region: x != (K - gap)/2}
  - {id: union, kind: invariant, given: 4*h < r*K, region: x < (K - gap)/2 or x >= K/2}
  - {id: decays, kind: invariant, region: 0 < z <= 1}
  - id: stock-stays-positive
    kind: invariant
    region: x > 0
    erratum: {note: A small stock is harvested to zero.}
  - id: follower-stays-positive
    kind: invariant
    region: y >= 0
    erratum: {note: Once x is negative it pulls y below zero.}
  - id: union-with-a-hole
    kind: invariant
    region: x < K or x > 2*K
    erratum: {note: A large stock falls through the gap.}
