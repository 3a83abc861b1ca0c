format: 1
paper: {title: Rates in units far from 1}
model:
  equations: {x: -a*x/1e7, y: -b*y*1e5 - c*x/1e9}
  states: real
  parameters: {positive: [a, b, c]}
  perturbations: {u1: u10, u2: u20}
claims:
  # True wherever a/1e7 > b*1e5 and c is small: u1 then dies out first.
  - id: stays-below-unproved
    kind: trajectory
    at: [0, 0]
    given: 0 < u10 < u20
    for: some
    holds: u1 < u2
