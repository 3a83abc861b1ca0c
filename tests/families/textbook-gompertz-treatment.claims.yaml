format: 1
paper: {title: A Gompertz tumour under a constant infusion}
model:
  equations: {T: r*T*ln(K/T) - k*C*T, C: s - lambda*C}
  parameters: {positive: [r, K, k, s, lambda]}
  perturbations: {p: p0, q: q0}
points: {E: [K*exp(-k*s/(r*lambda)), s/lambda]}
runs: {f: {parameters: {r: 0.3, K: 1e9, k: 0.9, s: 1, lambda: 0.5}, start: [1e3, 0]}}
claims:
  - {id: globally-stable, kind: global_stability, at: E}
  - {id: largest-growth, kind: relation, holds: r*T*ln(K/T) <= r*K/e}
  - {id: largest-growth-is-reached, kind: relation, holds: r*T*ln(K/T) < r*K/e, erratum: {note: They are equal at T = K/e.}}
  - {id: largest-growth-with-a-shift, kind: relation, holds: dot(T) + k*C*T + T <= r*K*exp(1/r - 1)}
  - {id: shifted-growth-is-reached, kind: relation, holds: dot(T) + k*C*T + T < r*K*exp(1/r - 1), erratum: {note: They are equal at T = K*exp(1/r - 1).}}
