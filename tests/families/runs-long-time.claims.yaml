# u2 = u20 e^(-bt) feeds u1, which decays at the rate a; u3 collects u2.
format: 1
paper: {title: Limits and crossings along a cascade}
model:
  equations: {x: -a*x + k*y, y: -b*y, z: y}
  states: real
  parameters: {positive: [a, b, k]}
  perturbations: {u1: u10, u2: u20, u3: u30}
points: {O: [0, 0, 0]}
claims:
  - {id: decays, kind: trajectory, at: O, holds: limit(u1) = 0}
  - {id: collects, kind: trajectory, at: O, holds: limit(u3) = u30 + u20/b}
  - {id: continuous, kind: trajectory, at: O, holds: limit(sqrt(u1^2 + u2^2) + exp(u1)) = 1}
  - {id: slaved, kind: trajectory, at: O, given: a > b, holds: limit(u1/u2) = k/(a - b)}
  - {id: outlasted, kind: trajectory, at: O, given: [a <= b, u10 > 0, u20 > 0], holds: limit(u2/u1) = 0}
  - {id: rescaled, kind: trajectory, at: O, given: a = b, holds: limit(u1*exp(a*t)/t) = k*u20}
  - {id: from-below, kind: trajectory, at: O, given: u20 > 0, holds: u3 < limit(u3)}
  - {id: no-limit, kind: trajectory, at: O, given: [a < b, u10 > 0, u20 > 0], holds: not limit(u1/u2) > 0}
  - {id: overtakes, kind: crossing, at: O, given: [a <= b, u20 > u10 > 0], between: [u1, u2]}
  - {id: fills-up, kind: crossing, at: O, given: u20 > u30 > 0, between: [u2, u3]}
  - {id: there-and-back-unproved, kind: crossing, at: O, given: [a = 2, b = 1, k >= 100, u10 = 0, u20 = 1, u30 = 1], between: [u1, u3]}
  - {id: sometimes, kind: crossing, at: O, given: u10 > u20 > 0, for: some, between: [u1, u2]}
  - {id: forgets-the-start, kind: trajectory, at: O, holds: limit(u3) = u20/b, erratum: {note: It starts at u30.}}
  - {id: at-resonance, kind: trajectory, at: O, given: [a >= b, u20 > 0], holds: limit(u1/u2) > 0, erratum: {note: It grows like t where a = b.}}
  - {id: on-the-fast-line, kind: trajectory, at: O, given: [a < b, u20 > 0], holds: limit(u2/u1) = 0, erratum: {note: Not where u10 = k u20/(a - b).}}
  - {id: infinite, kind: trajectory, at: O, given: u20 > 0, holds: limit(1/u2) > 0, erratum: {note: There is no limit.}}
  - {id: only-nears, kind: crossing, at: O, given: [a <= b + k, u20 > u10 > 0], between: [u1, u2], erratum: {note: Where a = b + k the ratio tends to 1 from below.}}
  - {id: starts-equal, kind: crossing, at: O, given: [u20 = u30, u20 > 0], between: [u2, u3], erratum: {note: They part at t = 0.}}
  - {id: never, kind: crossing, at: O, given: u30 > u20 > 0, for: some, between: [u2, u3], erratum: {note: One rises and the other falls.}}
