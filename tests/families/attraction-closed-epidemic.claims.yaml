format: 1
paper: {title: "SIS in a closed population"}
model:
  equations:
    S: -beta*S*I + gamma*I
    I: beta*S*I - gamma*I
  parameters: {positive: [beta, gamma]}
claims:
  - id: any-total
    kind: global_stability
    at: [gamma/beta, 1 - gamma/beta]
    given: beta > gamma
    erratum: {note: "The total is conserved."}
  - id: unit-total
    kind: global_stability
    at: [gamma/beta, 1 - gamma/beta]
    given: beta > gamma
    region: S + I = 1
