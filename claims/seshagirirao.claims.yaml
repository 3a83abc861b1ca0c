format: 1
paper:
  title: >-
    Some threshold results and global stability of a host-mortal commensal ecological model with
    immigrated host species
  authors: [N. Seshagiri Rao]
  note: >-
    A model-labelled transcription of OCR text, not compared with the publisher's copy. The scan is
    badly garbled, so most formulas are rebuilt, and a verdict on one is a verdict on that reading.
    Parameters that the paper calls non-negative are taken as positive. The author's name comes from
    a running head; the source shows no author list, year, venue or DOI.

model:
  equations:  # eqs. 5 and 6, repeated as eqs. 9 and 10
    N1: a11*N1*(-e1 - N1 + c*N2)
    N2: a22*(k2*N2 - N2^2 + H2)
  parameters:
    # e1 = d1/a11, c = a12/a11 and k2 = a2/a22 stand in for d1, a12 and a2, which no equation uses.
    positive: [a11, a22, e1, c, k2, H2]
  perturbations: {u1: u10, u2: u20}

define:
  p: a11*N1_bar + 2*a22*(N2_bar - k2/2)  # eq. 15
  q: 2*a11*a22*N1_bar*(N2_bar - k2/2)  # eq. 16
  # Eqs. 17 to 21. The scan has lost the denominators of A and C; they are read as D, like that of B,
  # which agrees with the left side of eq. 22 and is the only choice that gives eq. 25.
  E: (A*u1^2 + 2*B*u1*u2 + C*u2^2)/2
  A: ((2*a22*(N2_bar - k2/2))^2 + 2*a11*a22*N1_bar*(N2_bar - k2/2))/D
  B: 2*c*a11*a22*N1_bar*(N2_bar - k2/2)/D
  C: (a11^2*N1_bar^2 + (c*a11*N1_bar)^2 + 2*a11*a22*N1_bar*(N2_bar - k2/2))/D
  D: p*q
  F: -a11*u1^2 + c*a11*u1*u2  # eq. 30
  G: -a22*u2^2  # eq. 32; the sign and the square are rebuilt
  # The polar coordinates of eq. 37: u1 = r*cos(theta), u2 = r*sin(theta).
  r: sqrt(u1^2 + u2^2)
  cos_theta: u1/r
  sin_theta: u2/r
  K: max(abs(A), max(abs(B), abs(C)))

points:
  E1: [0, (k2 + sqrt(k2^2 + 4*H2))/2]
  E2: [c*(k2 + sqrt(k2^2 + 4*H2))/2 - e1, (k2 + sqrt(k2^2 + 4*H2))/2]

claims:
  # Outline of Lyapunov's method
  - id: chain-rule
    kind: unchecked
    where: eqs. 1 and 2
    reason: >-
      The chain rule for an arbitrary function and system, partly illegible; it is not about this model.

  - id: theorem-A
    kind: unchecked
    where: theorem A, eq. 3
    reason: >-
      Lyapunov's theorem for an arbitrary planar system; it is not about this model.

  - id: theorem-B-positive
    kind: relation
    where: theorem B, eq. 4
    free: {real: [qa, qb, qc, x, y]}
    given: [qa > 0, qb^2 - 4*qa*qc < 0, x^2 + y^2 > 0]
    holds: qa*x^2 + qb*x*y + qc*y^2 > 0
    reading: >-
      The squares are rebuilt. The coefficients a, b, c are renamed, since c is a model parameter.

  - id: theorem-B-negative
    kind: relation
    where: theorem B, eq. 4
    free: {real: [qa, qb, qc, x, y]}
    given: [qa < 0, qb^2 - 4*qa*qc < 0, x^2 + y^2 > 0]
    holds: qa*x^2 + qb*x*y + qc*y^2 < 0
    reading: >-
      The squares are rebuilt. The coefficients a, b, c are renamed, since c is a model parameter. The
      condition on a is garbled and is read as a < 0.

  # Equilibrium states
  - id: equilibria
    kind: equilibria
    where: Equilibrium states
    points: [E1, E2]
    given: &E2-exists e1 < c*(k2 + sqrt(k2^2 + 4*H2))/2
    reading: >-
      The coordinates are rebuilt, as the next two claims say.

  - id: E1-equilibrium
    kind: equilibrium
    where: Equilibrium states, E1
    at: E1
    reading: >-
      The scan has lost the coordinates. They are rebuilt from the state's name and the nullclines.

  - id: E2-equilibrium
    kind: equilibrium
    where: Equilibrium states, E2
    at: E2
    given: *E2-exists
    reading: >-
      The N1 coordinate is garbled here and is rebuilt from its repetition before eq. 9.

  - id: E2-exists
    kind: feasible
    where: Equilibrium states, E2
    at: E2
    iff: *E2-exists
    reading: >-
      The left side is garbled and is read as e1. The condition is worded as necessary, and is read as
      sufficient too.

  # Threshold diagrams
  - id: N1-nullclines
    kind: relation
    where: Threshold diagrams
    holds: dot(N1) = 0
    iff: N1 = 0 or N1 - c*N2 + e1 = 0
    reading: >-
      The subscripts are rebuilt.

  - id: N2-nullclines
    kind: relation
    where: Threshold diagrams
    holds: dot(N2) = 0
    iff: N2 = (k2 + sqrt(k2^2 + 4*H2))/2 or N2 = (k2 - sqrt(k2^2 + 4*H2))/2
    reading: >-
      Both lines are garbled and are rebuilt from the surviving radicals.

  - id: region-I-signs
    kind: relation
    where: Threshold diagrams, region I
    at: E2
    given: [*E2-exists, N1 < c*N2 - e1, N2 < N2_bar]
    holds: [dot(N1) > 0, dot(N2) > 0]
    reading: >-
      Fig. 1 is lost, so the region is rebuilt from the nullclines and these signs. Growth and decline of
      a perturbation are read as the sign of its derivative.

  - id: region-II-signs
    kind: relation
    where: Threshold diagrams, region II
    at: E2
    given: [*E2-exists, N1 > c*N2 - e1, N2 < N2_bar]
    holds: [dot(N1) < 0, dot(N2) > 0]
    reading: >-
      Fig. 1 is lost, so the region is rebuilt from the nullclines and these signs. Growth and decline of
      a perturbation are read as the sign of its derivative.

  - id: region-III-signs
    kind: relation
    where: Threshold diagrams, region III
    at: E2
    given: [*E2-exists, N1 > c*N2 - e1, N2 > N2_bar]
    holds: [dot(N1) < 0, dot(N2) < 0]
    reading: >-
      Fig. 1 is lost, so the region is rebuilt from the nullclines and these signs. Growth and decline of
      a perturbation are read as the sign of its derivative.

  - id: region-IV-signs
    kind: relation
    where: Threshold diagrams, region IV
    at: E2
    given: [*E2-exists, N1 < c*N2 - e1, N2 > N2_bar]
    holds: [dot(N1) > 0, dot(N2) < 0]
    reading: >-
      Fig. 1 is lost, so the region is rebuilt from the nullclines and these signs. Growth and decline of
      a perturbation are read as the sign of its derivative.

  - id: E1-conditionally-stable
    kind: stability
    where: figs. 1 and 2, labels
    at: E1
    for: some
    is: stable
    reading: >-
      The label survives without its figure or any condition. It is read as belonging to E1, since E2 is
      labelled stable.

  - id: phase-portraits
    kind: unchecked
    where: figs. 1 and 2
    reason: >-
      The drawings and the signs of dN1/dN2 marked on them are illegible.

  # Lemmas
  - id: lemma-I-stays
    kind: invariant
    where: lemma I, and the summary after lemma IV
    at: E2
    given: *E2-exists
    region: [N1 < c*N2 - e1, N2 < N2_bar]
    reading: >-
      The region is rebuilt from the nullclines and its stated signs.

  - id: lemma-I-converges
    kind: global_stability
    where: lemma I
    at: E2
    given: *E2-exists
    region: [N1 < c*N2 - e1, N2 < N2_bar]
    reading: >-
      The region is rebuilt from the nullclines and its stated signs. The limit is garbled and is read as
      E2.

  - id: lemma-II-stays
    kind: invariant
    where: lemma II, and the summary after lemma IV
    at: E2
    given: *E2-exists
    region: [N1 > c*N2 - e1, N2 < N2_bar]
    reading: >-
      Fig. 1 is lost, so the region is rebuilt from the nullclines and its stated signs: N1 falls and N2
      rises.
    erratum:
      note: >-
        A solution can cross the N1 nullcline from region II into region I; what it never leaves is the
        two regions together.
      corrected:
        region: N2 < N2_bar

  - id: lemma-II-converges
    kind: global_stability
    where: lemma II
    at: E2
    given: *E2-exists
    region: [N1 > c*N2 - e1, N2 < N2_bar]
    reading: >-
      The region is rebuilt from the nullclines and its stated signs. The limit is garbled and is read as
      E2.

  - id: lemma-III-stays
    kind: invariant
    where: lemma III, and the summary after lemma IV
    at: E2
    given: *E2-exists
    region: [N1 > c*N2 - e1, N2 > N2_bar]
    reading: >-
      The region is rebuilt from the nullclines and its stated signs.

  - id: lemma-III-converges
    kind: global_stability
    where: lemma III
    at: E2
    given: *E2-exists
    region: [N1 > c*N2 - e1, N2 > N2_bar]
    reading: >-
      The region is rebuilt from the nullclines and its stated signs. The limit is garbled and is read as
      E2.

  - id: lemma-IV-stays
    kind: invariant
    where: lemma IV, and the summary after lemma IV
    at: E2
    given: *E2-exists
    region: [N1 < c*N2 - e1, N2 > N2_bar]
    reading: >-
      Fig. 1 is lost, so the region is rebuilt from the nullclines and its stated signs: N1 rises and N2
      falls. The lemma speaks of all future time but lacks the verb of lemmas I to III. It is read like
      them, since the summary says that solutions remain, and names all four regions.
    erratum:
      note: >-
        A solution can cross the N1 nullcline from region IV into region III; what it never leaves is
        the two regions together.
      corrected:
        region: N2 > N2_bar

  - id: lemma-IV-converges
    kind: global_stability
    where: lemma IV
    at: E2
    given: *E2-exists
    region: [N1 < c*N2 - e1, N2 > N2_bar]
    reading: >-
      The region is rebuilt from the nullclines and its stated signs. The limit is garbled and is read as
      E2.

  - id: E2-attracts-all-regions
    kind: global_stability
    where: summary after lemma IV; Conclusion
    at: E2
    given: *E2-exists
    uses:
      - lemma-I-stays
      - lemma-I-converges
      - lemma-II-stays
      - lemma-II-converges
      - lemma-III-stays
      - lemma-III-converges
      - lemma-IV-stays
      - lemma-IV-converges
    reading: >-
      The summary cites eqs. 1 and 2, which is read as the model, eqs. 5 and 6.

  - id: E2-stable
    kind: stability
    where: fig. 1, label; Conclusion; before eq. 9
    at: E2
    given: *E2-exists
    is: stable

  # Lyapunov function: the linear system
  - id: E2-jacobian
    kind: jacobian
    where: eqs. 11 and 12
    at: E2
    given: *E2-exists
    matrix:
      - [-a11*N1_bar, c*a11*N1_bar]
      - [0, -2*a22*(N2_bar - k2/2)]
    reading: >-
      Subscripts, bars and the fraction k2/2 are rebuilt.

  - id: E2-charpoly-factored
    kind: charpoly
    where: eq. 13
    at: E2
    given: *E2-exists
    polynomial: (lambda + a11*N1_bar)*(lambda + 2*a22*(N2_bar - k2/2))
    reading: >-
      Lambda, the brackets and k2/2 are rebuilt.

  - id: E2-charpoly-expanded
    kind: charpoly
    where: eq. 14
    at: E2
    given: *E2-exists
    polynomial: lambda^2 + (a11*N1_bar + 2*a22*(N2_bar - k2/2))*lambda + 2*a11*a22*N1_bar*(N2_bar - k2/2)
    reading: >-
      Garbled; rebuilt with the help of eqs. 15 and 16.

  - id: E2-charpoly-p-q
    kind: charpoly
    where: eqs. 14 to 16
    at: E2
    given: *E2-exists
    polynomial: lambda^2 + p*lambda + q
    reading: >-
      Lambda and its square are rebuilt.

  - id: p-positive
    kind: relation
    where: eq. 15
    at: E2
    given: *E2-exists
    holds: p > 0
    reading: >-
      The factor 2*a22 and k2/2 in p are rebuilt.

  - id: q-positive
    kind: relation
    where: eq. 16
    at: E2
    given: *E2-exists
    holds: q > 0
    reading: >-
      The subscripts and k2/2 in q are rebuilt.

  - id: D-positive
    kind: relation
    where: eq. 21
    at: E2
    given: *E2-exists
    holds: D > 0

  - id: discriminant-expansion
    kind: unchecked
    where: eq. 22
    reason: >-
      The right side of the expansion of D^2*(A*C - B^2) is illegible.

  - id: lyapunov-positive
    kind: definiteness
    where: below eq. 22
    at: E2
    given: *E2-exists
    expression: E
    is: positive
    reading: >-
      E, A, B and C are rebuilt from the garbled eqs. 17 to 20.

  - id: linear-derivative-chain-rule
    kind: unchecked
    where: eq. 23
    reason: >-
      The right side is illegible.

  - id: linear-derivative-substitution
    kind: unchecked
    where: eq. 24, and the lines before it
    reason: >-
      The lines that substitute A, B and C are illegible, and of their result only two letters D
      survive.

  - id: linear-derivative
    kind: lyapunov_derivative
    where: eqs. 25 and 26
    at: E2
    given: *E2-exists
    flow: linear
    function: E
    derivative: -(u1^2 + u2^2)
    reading: >-
      E, A, B and C are rebuilt from the garbled eqs. 17 to 20.

  - id: linear-derivative-negative
    kind: definiteness
    where: below eq. 26
    at: E2
    given: *E2-exists
    flow: linear
    expression: dot(E)
    is: negative
    reading: >-
      E, A, B and C are rebuilt from the garbled eqs. 17 to 20.

  # Lyapunov function: the nonlinear system
  - id: f1-shifted
    kind: relation
    where: eq. 27, and before eq. 29
    at: E2
    given: *E2-exists
    holds: dot(N1) = a11*(N1_bar + u1)*(-e1 - (N1_bar + u1) + c*(N2_bar + u2))
    reading: >-
      Subscripts and bars are rebuilt.

  - id: f1-multiplied-out
    kind: unchecked
    where: before eq. 29
    reason: >-
      The term-by-term expansion is illegible.

  - id: f1-collected
    kind: relation
    where: before eq. 29
    at: E2
    given: *E2-exists
    holds: dot(N1) = -a11*N1_bar*u1 + c*a11*N1_bar*u2 + u1*a11*(-e1 - N1_bar + c*N2_bar) - a11*u1^2 + c*a11*u1*u2
    reading: >-
      The scan splits this line and puts its end after eq. 34. The halves are joined, and the leading sign
      and subscripts are rebuilt.

  - id: f1-remainder
    kind: relation
    where: eqs. 29 and 30
    at: E2
    given: *E2-exists
    holds: dot(N1) = -a11*N1_bar*u1 + c*a11*N1_bar*u2 + F
    reading: >-
      The subscripts and the square in F are rebuilt.

  - id: f2-shifted
    kind: relation
    where: eq. 28, and before eq. 31
    at: E2
    given: *E2-exists
    holds: dot(N2) = a22*(k2*(N2_bar + u2) - (N2_bar + u2)^2 + H2)
    reading: >-
      The leading factor is garbled and is read as a22.

  - id: f2-remainder
    kind: relation
    where: eqs. 31 and 32
    at: E2
    given: *E2-exists
    holds: dot(N2) = -2*a22*(N2_bar - k2/2)*u2 + G
    reading: >-
      The scan shows a2 for a22 in eq. 31, and a22*u2 for G. A minus sign and a square are taken to be
      lost from G, as they are elsewhere in the scan; whether the paper prints them cannot be told.

  - id: gradient-u1
    kind: relation
    where: eq. 33
    at: E2
    given: *E2-exists
    holds: diff(E, N1) = A*u1 + B*u2
    reading: >-
      The derivative by u1 is written as that by N1.

  - id: gradient-u2
    kind: relation
    where: eq. 34
    at: E2
    given: *E2-exists
    holds: diff(E, N2) = B*u1 + C*u2
    reading: >-
      The derivative by u2 is written as that by N2.

  - id: derivative-chain-rule
    kind: lyapunov_derivative
    where: eq. 35
    at: E2
    given: *E2-exists
    function: E
    derivative: >-
      (A*u1 + B*u2)*(-a11*N1_bar*u1 + c*a11*N1_bar*u2 + F) + (B*u1 + C*u2)*(-2*a22*(N2_bar - k2/2)*u2 + G)
    reading: >-
      Garbled; rebuilt with the help of eqs. 29 to 34.

  - id: derivative-with-remainders
    kind: lyapunov_derivative
    where: eq. 36
    at: E2
    given: *E2-exists
    function: E
    derivative: -(u1^2 + u2^2) + (A*u1 + B*u2)*F + (B*u1 + C*u2)*G
    reading: >-
      The first term is lost and is rebuilt from eqs. 26 and 37.

  - id: derivative-polar
    kind: lyapunov_derivative
    where: eq. 37
    at: E2
    given: *E2-exists
    function: E
    derivative: -r^2 + r*((A*cos_theta + B*sin_theta)*F + (B*cos_theta + C*sin_theta)*G)
    reading: >-
      The leading minus sign, the square and one bracket are rebuilt.

  - id: F-bound
    kind: definiteness
    where: between eqs. 37 and 38
    at: E2
    given: *E2-exists
    expression: r/(6*K) - abs(F)
    is: positive
    scope: local
    reading: >-
      Garbled; read as abs(F) < r/(6*K) for all small r > 0.

  - id: G-bound
    kind: definiteness
    where: between eqs. 37 and 38
    at: E2
    given: *E2-exists
    expression: r/(6*K) - abs(G)
    is: positive
    scope: local
    reading: >-
      Garbled; read as abs(G) < r/(6*K) for all small r > 0.

  - id: derivative-bound
    kind: definiteness
    where: eq. 38
    at: E2
    given: *E2-exists
    expression: dot(E) - (-r^2 + 4*K*r^2/(6*K))
    is: negative
    scope: local
    reading: >-
      Garbled; read as dE/dt < -r^2 + 4*K*r^2/(6*K), for the small r of the bounds before it.

  - id: bound-simplified
    kind: relation
    where: eq. 38
    at: E2
    given: *E2-exists
    holds: -r^2 + 4*K*r^2/(6*K) = -r^2/3
    reading: >-
      Both sides are rebuilt from fragments.

  - id: derivative-negative
    kind: definiteness
    where: eq. 38, and below it
    at: E2
    given: *E2-exists
    expression: dot(E)
    is: negative
    scope: local
    reading: >-
      The paper states no scope. It is read as local, since it is drawn from bounds for small r, and
      theorem A needs no more. E, A, B and C are rebuilt from the garbled eqs. 17 to 20.

  - id: local-to-global
    kind: unchecked
    where: last line
    reason: >-
      An inference with no formula: global stability is drawn from a sign that is shown only near E2,
      which gives local stability alone. Further from E2, dE/dt can be positive: it is 29/24 at (5, 1)
      with a11 = a22 = e1 = k2 = 1, H2 = 2 and c = 3.

  - id: E2-globally-stable
    kind: global_stability
    where: last line
    at: E2
    given: *E2-exists
    uses:
      - E2-jacobian
      - E2-charpoly-factored
      - E2-charpoly-expanded
      - E2-charpoly-p-q
      - p-positive
      - q-positive
      - D-positive
      - lyapunov-positive
      - linear-derivative
      - linear-derivative-negative
      - f1-shifted
      - f1-collected
      - f1-remainder
      - f2-shifted
      - f2-remainder
      - gradient-u1
      - gradient-u2
      - derivative-chain-rule
      - derivative-with-remainders
      - derivative-polar
      - F-bound
      - G-bound
      - derivative-bound
      - bound-simplified
      - derivative-negative
      - local-to-global
