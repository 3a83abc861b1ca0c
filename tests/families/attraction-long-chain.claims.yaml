format: 1
paper: {title: "A food chain of eight species"}
model:
  equations:
    x1: x1*(r1 - a1*x1 - c1*x2)
    x2: x2*(-r2 + b2*x1 - a2*x2 - c2*x3)
    x3: x3*(-r3 + b3*x2 - a3*x3 - c3*x4)
    x4: x4*(-r4 + b4*x3 - a4*x4 - c4*x5)
    x5: x5*(-r5 + b5*x4 - a5*x5 - c5*x6)
    x6: x6*(-r6 + b6*x5 - a6*x6 - c6*x7)
    x7: x7*(-r7 + b7*x6 - a7*x7 - c7*x8)
    x8: x8*(-r8 + b8*x7 - a8*x8)
  parameters: {positive: [r1, a1, c1, r2, a2, b2, c2, r3, a3, b3, c3, r4, a4, b4, c4, r5, a5, b5, c5, r6, a6, b6, c6, r7, a7, b7, c7, r8, a8, b8]}
define:
  p1: r1/a1
  q1: c1/a1
  p2: (b2*p1 - r2)/(a2 + b2*q1)
  q2: c2/(a2 + b2*q1)
  p3: (b3*p2 - r3)/(a3 + b3*q2)
  q3: c3/(a3 + b3*q2)
  p4: (b4*p3 - r4)/(a4 + b4*q3)
  q4: c4/(a4 + b4*q3)
  p5: (b5*p4 - r5)/(a5 + b5*q4)
  q5: c5/(a5 + b5*q4)
  p6: (b6*p5 - r6)/(a6 + b6*q5)
  q6: c6/(a6 + b6*q5)
  p7: (b7*p6 - r7)/(a7 + b7*q6)
  q7: c7/(a7 + b7*q6)
  p8: (b8*p7 - r8)/(a8 + b8*q7)
  X8: p8
  X1: p1 - q1*X2
  X2: p2 - q2*X3
  X3: p3 - q3*X4
  X4: p4 - q4*X5
  X5: p5 - q5*X6
  X6: p6 - q6*X7
  X7: p7 - q7*X8
claims:
  - id: all-present
    kind: global_stability
    at: [X1, X2, X3, X4, X5, X6, X7, X8]
    given: [X1 > 0, X2 > 0, X3 > 0, X4 > 0, X5 > 0, X6 > 0, X7 > 0, X8 > 0]
  - id: top-predator-present
    kind: global_stability
    at: [X1, X2, X3, X4, X5, X6, X7, X8]
    given: X8 > 0
