format: 1
paper: {title: "An oscillator: closed orbits, slow spirals and blow-up"}
model:
  equations: {x: y + q*x^2, y: -k*x - c*y - g*y^3}
  states: real
  parameters: {real: [k, c, g, q]}
points: {O: [0, 0]}
runs:
  undamped: {parameters: {k: 1, c: 0, g: 0, q: 0}, start: [1, 0]}
  faint: {parameters: {k: 1, c: 1e-9, g: 0, q: 0}, start: [1, 0]}
  stable-line: {parameters: {k: -2, c: 0, g: 0, q: 0}, start: [1, -sqrt(2)]}
  # x = tan t.
  explosive: {parameters: {k: 0, c: 0, g: 0, q: 1}, start: [0, 1]}
claims:
  - {id: quarter-turn, kind: run_crossing, run: undamped, between: [x, y], time: 2.356, leader: x}
  - {id: beyond-until, kind: run_crossing, run: undamped, between: [x, y], time: 65.188, leader: x}
  - {id: faintly-damped, kind: run_limit, run: faint, at: O}
  - {id: along-the-stable-line, kind: run_limit, run: stable-line, at: O}
  - {id: before-the-end, kind: run_state, run: explosive, time: 1.5, holds: x = 14.10}
  - {id: passes-one, kind: run_crossing, run: explosive, between: [x, y], time: pi/4, leader: y}
  - {id: circles, kind: run_limit, run: undamped, at: O, erratum: {note: Energy is conserved.}}
  - {id: two-units-late, kind: run_crossing, run: undamped, between: [x, y], time: 2.358, erratum: {note: It is 3 pi/4.}}
  - {id: after-the-end, kind: run_state, run: explosive, time: 2, holds: x = -2.185, erratum: {note: The solution ends at pi/2.}}
  - {id: second-branch, kind: run_crossing, run: explosive, between: [x, y], time: 3.927, erratum: {note: The solution ends at pi/2.}}
