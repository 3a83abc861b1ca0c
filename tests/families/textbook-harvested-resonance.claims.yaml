format: 1
paper: {title: A harvested species whose rate of return has a radical}
model:
  equations: {N1: a11*N1*(K1 - N1 - C*N2) - H, N2: a22*N2*(K2 - N2)}
  parameters: {positive: [a11, a22, K1, K2, C, H]}
  perturbations: {u1: u10, u2: u20}
  assume: [u10 > 0, u20 > 0]
define: {k: K1 - C*K2, D: k^2 - 4*H/a11, al: a11*sqrt(D), be: a22*K2, L: a11*C*N1_bar*u20/(be - al), M: a11*C*k*u20/(2*be)}
points: {E: [(k + sqrt(D))/2, K2], F: [k/2, K2], G: [(K1 - sqrt(K1^2 - 4*H/a11))/2, 0]}
claims:
  - {id: solution-at-equal-rates, kind: solution, at: E, given: al = be, u: {u1: (u10 - a11*C*N1_bar*u20*t)*exp(-be*t)}}
