# Without births, ln(S/0.99) = -3(1 - S) at the end, so S = 0.058797 and R = 0.941203.
format: 1
paper: {title: "SIR: a final size, a deep trough and a continuum of equilibria"}
model:
  equations: {S: mu - beta*S*I - mu*S, I: beta*S*I - (gamma + mu)*I, R: gamma*I - mu*R}
  parameters: {positive: [beta, gamma], nonnegative: [mu]}
define: {R0: beta/(gamma + mu)}
points:
  Free: [1, 0, 0]
  Endemic: [1/R0, mu*(R0 - 1)/beta, gamma*(R0 - 1)/beta]
runs:
  closed: {parameters: {beta: 0.3, gamma: 0.1, mu: 0}, start: [0.99, 0.01, 0]}
  seeded: {parameters: {beta: 0.3, gamma: 0.1, mu: 0.02}, start: [1, 1e-16, 0], until: 10}
  healthy: {parameters: {beta: 0.3, gamma: 0.1, mu: 0.02}, start: [0.5, 0, 0.5]}
claims:
  - {id: final-size, kind: run_limit, run: closed, at: [0.0588, 0, 0.9412]}
  - {id: conserved, kind: run_state, run: closed, time: 30, holds: [S + I + R <= 1, I > 0]}
  - {id: at-rest, kind: equilibrium, run: closed, at: [0.0588, 0, 0.9412]}
  - {id: tiny-seed-grows, kind: run_limit, run: seeded, at: Endemic}
  - {id: early-growth, kind: run_state, run: seeded, time: 50, holds: I = 8.103e-13}
  - {id: no-seed, kind: run_limit, run: healthy, at: Free}
  - {id: threshold, kind: reproduction_number, run: seeded, at: [1.0, 0, 0], new_infections: {I: beta*S*I}, value: 2.50}
  - {id: everyone-falls-ill, kind: run_limit, run: closed, at: [0, 0, 1], erratum: {note: Some escape.}}
  - {id: wrong-size, kind: run_limit, run: closed, at: [0.0590, 0, 0.9410], erratum: {note: S ends at 0.058797.}}
  - {id: not-conserved, kind: run_state, run: closed, time: 30, holds: S + I + R < 1, erratum: {note: The sum stays 1.}}
  - {id: looks-healthy, kind: run_limit, run: seeded, at: Free, erratum: {note: The seed grows after t = 200.}}
  - {id: from-nothing, kind: run_limit, run: healthy, at: Endemic, erratum: {note: I stays zero.}}
  - {id: wrong-threshold, kind: reproduction_number, run: seeded, at: Free, new_infections: {I: beta*S*I}, value: 2.52, erratum: {note: It is 5/2.}}
