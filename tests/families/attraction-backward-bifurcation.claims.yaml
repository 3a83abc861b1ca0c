format: 1
paper: {title: "SIS with treatment that saturates"}
model:
  equations:
    S: mu - beta*S*I - mu*S + c*I/(1 + b*I)
    I: beta*S*I - mu*I - c*I/(1 + b*I)
  parameters: {positive: [mu, beta, c, b]}
claims:
  - id: below-one
    kind: global_stability
    at: [1, 0]
    given: beta < mu + c
    erratum: {note: "Endemic states exist below the threshold."}
  - id: without-treatment-too
    kind: global_stability
    at: [1, 0]
    given: beta < mu
