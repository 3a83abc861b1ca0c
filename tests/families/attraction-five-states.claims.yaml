format: 1
paper: {title: "An epidemic with exposed and silent cases"}
model:
  equations:
    S: Lambda - S*(b1*I + b2*A) - mu*S
    E: S*(b1*I + b2*A) - (s1 + s2 + mu)*E
    I: s1*E - (g1 + mu)*I
    A: s2*E - (g2 + mu)*A
    R: g1*I + g2*A - mu*R
  parameters: {positive: [Lambda, b1, b2, mu, s1, s2, g1, g2]}
define:
  R0: Lambda*(b1*s1/(g1 + mu) + b2*s2/(g2 + mu))/(mu*(s1 + s2 + mu))
  Es: Lambda*(1 - 1/R0)/(s1 + s2 + mu)
  Is: s1*Es/(g1 + mu)
  As: s2*Es/(g2 + mu)
claims:
  - id: free
    kind: global_stability
    at: [Lambda/mu, 0, 0, 0, 0]
    given: R0 <= 1
  - id: endemic
    kind: global_stability
    at: [Lambda/(mu*R0), Es, Is, As, (g1*Is + g2*As)/mu]
    given: R0 > 1
  - id: silent-cases-forgotten
    kind: global_stability
    at: [Lambda/mu, 0, 0, 0, 0]
    given: Lambda*b1*s1 < mu*(g1 + mu)*(s1 + s2 + mu)
    erratum: {note: "Silent cases alone can sustain it."}
