format: 1
paper: {title: First-order absorption and elimination of a drug}
model:
  equations: {G: -ka*G, C: ka*G - ke*C, M: ke*C - km*M}
  parameters: {positive: [ka, ke, km]}
  perturbations: {g: D, c: c0, m: m0}
  assume: [D > 0, c0 = 0, m0 = 0]
define: {tmax: ln(ka/ke)/(ka - ke)}
points: {O: [0, 0, 0]}
runs: {f: {parameters: {ka: 1, ke: 0.2, km: 0.1}, start: [100, 0, 0]}}
claims:
  - {id: peak-at-equal-rates, kind: trajectory, at: O, holds: c <= D/e, given: ka = ke}
  - {id: peak-is-reached, kind: trajectory, at: O, holds: c < D/e, given: ka = ke, erratum: {note: They are equal at t = 1/ka.}}
