format: 1
paper: {title: Limits and crossings of a linear oscillator}
model:
  equations: {x: y, y: -k*x - c*y}
  states: real
  parameters: {positive: [k], nonnegative: [c]}
  perturbations: {u1: u10, u2: u20}
points: {O: [0, 0]}
claims:
  - {id: damped, kind: trajectory, at: O, given: c > 0, holds: limit(k*u1^2 + u2^2) = 0}
  - {id: keeps-crossing, kind: crossing, at: O, given: c^2 < 4*k, between: [u1, u2]}
  - {id: energy-unproved, kind: trajectory, at: O, given: c = 0, holds: limit(k*u1^2 + u2^2) = k*u10^2 + u20^2}
  - {id: slow-mode, kind: trajectory, at: O, given: [c^2 > 4*k, u10 > 0, u20 > 0], holds: limit(u2/u1) = (sqrt(c^2 - 4*k) - c)/2}
  - {id: undamped-too, kind: trajectory, at: O, holds: limit(u1) = 0, erratum: {note: Not where c = 0.}}
  - {id: critical-too, kind: crossing, at: O, given: c^2 <= 4*k, between: [u1, u2], erratum: {note: Not at critical damping.}}
  - {id: through-zero, kind: trajectory, at: O, given: c^2 < 4*k, holds: limit(exp(-c*t - t)/u1) = 0, erratum: {note: The divisor keeps vanishing.}}
  - {id: turning, kind: trajectory, at: O, given: c^2 < 4*k, holds: limit(u2/u1) = -c/2, erratum: {note: The direction keeps turning.}}
