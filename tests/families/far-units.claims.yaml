format: 1
paper: {title: A prey with a predator and a host in units far from 1}
model:
  equations:
    N1: 3/7*a11*N1*(100000*K1 - N1 - 1/1000*P*N2 + 1/1000000*C*N3)
    N2: 1/1000000*a22*N2*(100000*K2 - N2 + 1/1000000*Q*N1)
    N3: 1/1000*a33*N3*(3/7*K3 - N3)
  parameters: {positive: [a11, a22, a33, K1, K2, K3, C, P, Q]}
  perturbations: {u1: u10, u2: u20, u3: u30}
points:
  E: [100000*K1 + 1/1000000*C*(3/7*K3), 0, 3/7*K3]
claims:
  # A change of units cannot alter what holds for some values.
  - id: passes-u3-first-unproved
    kind: trajectory
    at: E
    given: u10 > u30 > u20 > 0
    for: some
    holds: u2 < u1 or u2 > u3
