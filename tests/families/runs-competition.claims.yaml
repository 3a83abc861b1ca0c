format: 1
paper: {title: "Competition: a saddle's stable line, and curves that merge"}
model:
  equations: {x: x*(1 - x - c*y), y: r*y*(1 - y - c*x)}
  parameters: {positive: [r], nonnegative: [c]}
runs:
  balanced: {parameters: {r: 1, c: 2}, start: [0.1, 0.1]}
  tilted: {parameters: {r: 1, c: 2}, start: [0.1, 0.100000001], until: 20}
  apart: {parameters: {r: 2, c: 0}, start: [0.1, 0.5]}
  # The odds of x and y are e^t/9 and e^(2t)/(9e^60), so they are equal at t = 60.
  late: {parameters: {r: 2, c: 0}, start: [0.1, 1/(1 + 9*exp(60))], until: 10}
  fast: {parameters: {r: 30, c: 0}, start: [0.1, 0.5], until: 400}
  slow: {parameters: {r: 1e-9, c: 0}, start: [0.5, 0.5]}
claims:
  - {id: into-the-saddle, kind: run_limit, run: balanced, at: [1/3, 1/3]}
  - {id: lingers-then-leaves, kind: run_limit, run: tilted, at: [0, 1]}
  - {id: slow-transient, kind: run_limit, run: slow, at: [1, 1]}
  - {id: crosses-at-1e-26, kind: run_crossing, run: late, between: [x, y], time: 60.00, leader: x}
  - {id: never-arrives, kind: run_state, run: apart, time: 25, holds: x < y < 1}
  - {id: logistic, kind: run_state, run: apart, time: ln(9), holds: [x = 1/2, dot(x) = 0.250]}
  - {id: stays-at-the-saddle, kind: run_limit, run: tilted, at: [1/3, 1/3], erratum: {note: It leaves at t = 60.}}
  - {id: looks-settled, kind: run_limit, run: slow, at: [1, 0.5], erratum: {note: y moves slowly.}}
  - {id: nearly-right, kind: run_limit, run: apart, at: [1, 1 + 1/10^20], erratum: {note: It is no equilibrium.}}
  - {id: identical, kind: run_crossing, run: balanced, between: [x, y], time: 2.0, erratum: {note: They are always equal.}}
  - {id: parting, kind: run_crossing, run: tilted, between: [x, y], time: 1.0, erratum: {note: y stays ahead.}}
  - {id: merging, kind: run_crossing, run: apart, between: [x, y], time: 40, erratum: {note: y stays ahead.}}
  - {id: merged-long-ago, kind: run_crossing, run: fast, between: [x, y], time: 350, erratum: {note: y stays ahead.}}
  - {id: arrives, kind: run_state, run: apart, time: 35, holds: x >= 1, erratum: {note: It is 6e-15 short.}}
  - {id: a-millionth, kind: run_state, run: apart, time: ln(9), holds: x = 50001/100000, erratum: {note: It is 1/2.}}
