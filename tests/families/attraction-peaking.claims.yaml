format: 1
paper: {title: "A cascade that blows up before its driver settles"}
model:
  equations:
    x: x*(1 - x)
    y: -y + a*(x - 1)*y^2
  parameters: {positive: [a]}
claims:
  - id: settles
    kind: global_stability
    at: [1, 0]
    erratum: {note: "A large y blows up while x is still above 1."}
