format: 1
paper: {title: Sums of perturbations that have no closed form one by one}
model:
  # The rates add up to -(x + y + z), and w follows an irreducible cubic with them.
  equations:
    x: -x - a*y + w
    y: -y + a*y - b*z - w
    z: -z + b*z
    w: x - a*w + z
  states: real
  parameters: {positive: [a, b]}
  perturbations: {u1: u10, u2: u20, u3: u30, u4: u40}
points: {O: [0, 0, 0, 0]}
claims:
  - {id: total, kind: trajectory, at: O, holds: u1 + u2 + u3 = (u10 + u20 + u30)*exp(-t)}
  - {id: scaled, kind: trajectory, at: O, holds: (u1 + u2)/a = ((u10 + u20 + u30)*exp(-t) - u3)/a}
  - id: wrong-weight
    kind: trajectory
    at: O
    holds: u1 + u2 + 2*u3 = (u10 + u20 + 2*u30)*exp(-t)
    erratum: {note: "u3 grows at the rate b - 1, not -1."}
  - id: changing-weight
    kind: trajectory
    at: O
    holds: (1 + t)*u3 = u30*exp((b - 1)*t)
    erratum: {note: It holds only at t = 0.}
