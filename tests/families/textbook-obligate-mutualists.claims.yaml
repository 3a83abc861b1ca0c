format: 1
paper: {title: Obligate mutualists with saturating benefits}
model:
  equations: {x: x*(r1 - a*x + b*y/(1 + y)), y: y*(r2 - c*y + d*x/(1 + x))}
  parameters: {positive: [a, b, c, d, X, Y], real: [r1, r2]}
  assume: [r1 = a*X - b*Y/(1 + Y), r2 = c*Y - d*X/(1 + X)]
points: {P: [X, Y]}
claims:
  - {id: extinction-always-attracts, kind: global_stability, at: P, given: [r1 < 0, r2 < 0], for: some, erratum: {note: The origin is a sink.}}
