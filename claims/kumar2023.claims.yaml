format: 1
paper:
  title: >-
    Stability Analysis of Three-Species Syn Ecology Consisting of a Prey-Predator and a Super Predator
    with Limited and Unlimited Resources
  authors: [Bangimatam Sandeep Kumar, Bitla Hari Prasad]
  year: 2023
  doi: 10.48047/jocaaa.2023.31.01.40
  note: >-
    A model-labelled transcription of OCR text, not compared with the publisher's copy. Parameters that the
    paper calls non-negative are taken as positive. The source does not name the journal. A constant printed
    with a bar has 'bar' in its name, as in Abar1.
model:
  equations:  # §3, eqs. 1-3
    N1: a1*N1 - a11*N1^2 - a12*N1*N2
    N2: a2*N2 + a21*N1*N2 - a23*N2*N3
    N3: a3*N3 + a32*N2*N3
  states: nonnegative
  parameters:
    positive: [a1, a2, a3, a11, a12, a21, a23, a32]
  perturbations: {u1: u10, u2: u20, u3: u30}
define:
  k1: a1/a11  # §2
  theta2: (a1*a21 + a11*a2)/(a12*a21)  # eq. 4
  theta1: (a1*a32 + a12*a3)/(a11*a32)  # eq. 5
  alpha3: (a2 + theta1*a21)/a23
  A10: -k1*a12*u20/(a1 + a2 + a21*k1)  # eq. 16
  delta1: a1 + a12*a3/a32  # eq. 18
  A20: a21*a3*u10*delta1/(a32*(a2*a3 - delta1^2))  # eq. 22
  B3: a23*a3/(a32*sqrt(a2*a3))
  B: (a32*A20*delta1 + a21*a3*u10)/(a23*a3)
  A30: B*B3
  Bbar: a12*a23*a2*theta2*u30/a21  # eq. 28
  Cbar: Bbar/(a12*a2*theta2 + a11*a2/a21*(a3 + a32*theta2) - (a3 + a32*theta2)^2)
  Dbar: a21*(a3 + a32*theta2)*Cbar/(a12*a2) - a11*Cbar/a12
points:
  E1: [0, 0, 0]
  E2: [k1, 0, 0]
  E3: [0, -a3/a32, a2/a23]
  E4: [-a2/a21, theta2, 0]
  E5: [theta1, -a3/a32, alpha3]
claims:
  # §4 Equilibrium states
  - id: five-equilibria
    kind: equilibria
    where: §4
    points: [E1, E2, E3, E4, E5]
    within: real
    reading: >-
      The list has points with a negative coordinate, so it is read as the list of all real equilibria,
      although §2 takes the states as non-negative.
  - id: E1-equilibrium
    kind: equilibrium
    where: §4
    at: E1
  - id: E2-equilibrium
    kind: equilibrium
    where: §4
    at: E2
  - id: E3-equilibrium
    kind: equilibrium
    where: §4
    at: E3
  - id: E4-equilibrium
    kind: equilibrium
    where: §4
    at: E4
  - id: theta2-positive
    kind: relation
    where: §4, eq. 4
    holds: theta2 > 0
  - id: E5-equilibrium
    kind: equilibrium
    where: §4
    at: E5
  - id: theta1-positive
    kind: relation
    where: §4, eq. 5
    holds: theta1 > 0
  - id: alpha3-positive
    kind: relation
    where: §4, eq. 5
    holds: alpha3 > 0

  # §5 Linearisation
  - id: jacobian
    kind: jacobian
    where: §5, eq. 8
    matrix:
      - [a1 - 2*a11*N1_bar - a12*N2_bar, -a12*N1_bar, 0]
      - [a21*N2_bar, a2 + a21*N1_bar - a23*N3_bar, -a23*N2_bar]
      - [0, a32*N3_bar, a3 + a32*N2_bar]

  # §5.1 E1
  - id: E1-jacobian
    kind: jacobian
    where: §5.1, eq. 10
    at: E1
    matrix:
      - [a1, 0, 0]
      - [0, a2, 0]
      - [0, 0, a3]
  - id: E1-charpoly
    kind: charpoly
    where: §5.1, eq. 11
    at: E1
    polynomial: (lambda - a1)*(lambda - a2)*(lambda - a3)
  - id: E1-eigenvalues
    kind: eigenvalues
    where: §5.1
    at: E1
    values: [a1, a2, a3]
  - id: E1-three-positive-roots
    kind: spectrum
    where: §5.1
    at: E1
    positive: 3
  - id: E1-unstable
    kind: stability
    where: §5.1
    at: E1
    is: unstable
  - id: E1-u1
    kind: solution
    where: §5.1, eq. 12
    at: E1
    u:
      u1: u10*exp(a1*t)
  - id: E1-u2
    kind: solution
    where: §5.1, eq. 12
    at: E1
    u:
      u2: u20*exp(a2*t)
  - id: E1-u3
    kind: solution
    where: §5.1, eq. 12
    at: E1
    u:
      u3: u30*exp(a3*t)

  # §5.2 E2
  - id: E2-jacobian
    kind: jacobian
    where: §5.2, eq. 13
    at: E2
    matrix:
      - [-a1, -a12*k1, 0]
      - [0, a2 + k1*a21, 0]
      - [0, 0, a3]
  - id: E2-charpoly
    kind: charpoly
    where: §5.2, eq. 14
    at: E2
    polynomial: (lambda + a1)*(lambda - (a2 + k1*a21))*(lambda - a3)
  - id: E2-eigenvalues
    kind: eigenvalues
    where: §5.2
    at: E2
    values: [-a1, a2 + k1*a21, a3]
  - id: E2-two-positive-roots
    kind: spectrum
    where: §5.2
    at: E2
    positive: 2
  - id: E2-unstable
    kind: stability
    where: §5.2
    at: E2
    is: unstable
  - id: E2-u1
    kind: solution
    where: §5.2, eqs. 15-16
    at: E2
    u:
      u1: (u10 - A10)*exp(-a1*t) + A10*exp((a2 + a21*k1)*t)
  - id: E2-u2
    kind: solution
    where: §5.2, eq. 15
    at: E2
    u:
      u2: u20*exp((a2 + a21*k1)*t)
  - id: E2-u3
    kind: solution
    where: §5.2, eq. 15
    at: E2
    u:
      u3: u30*exp(a3*t)

  # §5.3 E3
  - id: E3-jacobian
    kind: jacobian
    where: §5.3, eq. 17
    at: E3
    matrix:
      - [delta1, 0, 0]
      - [-a21*a3/a32, 0, a23*a3/a32]
      - [0, a2*a32/a23, 0]
  - id: delta1-positive
    kind: relation
    where: §5.3, eq. 18
    holds: delta1 > 0
  - id: E3-charpoly
    kind: charpoly
    where: §5.3, eq. 19
    at: E3
    polynomial: (lambda - delta1)*(lambda^2 - a2*a3)
  - id: E3-eigenvalues
    kind: eigenvalues
    where: §5.3
    at: E3
    values: [delta1, sqrt(a2*a3), -sqrt(a2*a3)]
  - id: E3-two-positive-roots
    kind: spectrum
    where: §5.3
    at: E3
    positive: 2
  - id: E3-unstable
    kind: stability
    where: §5.3
    at: E3
    is: unstable
  - id: E3-u1
    kind: solution
    where: §5.3, eq. 20
    at: E3
    u:
      u1: u10*exp(delta1*t)
  - id: E3-u2
    kind: solution
    where: §5.3, eqs. 20, 22
    at: E3
    u:
      u2: (u20 - A20)*cosh(sqrt(a2*a3)*t) + (B3*u30 - A30)*sinh(sqrt(a2*a3)*t) + A20*exp(delta1*t)
  - id: E3-u3
    kind: solution
    where: §5.3, eqs. 21-22
    at: E3
    u:
      u3: (u20 - A20)/B3*sinh(sqrt(a2*a3)*t) + (B3*u30 - A30)/B3*cosh(sqrt(a2*a3)*t) + B*exp(delta1*t)
  - id: B3-positive
    kind: relation
    where: §5.3, eq. 22
    holds: B3 > 0
  - id: B-positive
    kind: relation
    where: §5.3, eq. 22
    given: u10 > 0
    holds: B > 0
    reading: >-
      The paper gives u10 no sign. It is taken as positive, since N1 is zero at E3 and cannot be
      negative.
    erratum:
      note: >-
        B equals a2*a21*a3*u10/(a23*(a2*a3 - delta1^2)), so it is positive only where a2*a3 > delta1^2.
      corrected:
        iff: a2*a3 > delta1^2

  # §5.4 E4
  - id: E4-jacobian
    kind: jacobian
    where: §5.4, eq. 23
    at: E4
    matrix:
      - [a11*a2/a21, a12*a2/a21, 0]
      - [a12*theta2, 0, -a23*theta2]
      - [0, 0, a3 + a32*theta2]
    reading: >-
      The subscript of a12 in row 2, column 1 is as scanned; its digits could have been swapped by the scan.
    erratum:
      note: Row 2, column 1 should be a21*theta2, which is the entry that eq. 24 uses.
      corrected:
        matrix:
          - [a11*a2/a21, a12*a2/a21, 0]
          - [a21*theta2, 0, -a23*theta2]
          - [0, 0, a3 + a32*theta2]
  - id: E4-charpoly
    kind: charpoly
    where: §5.4, eq. 24
    at: E4
    polynomial: (lambda - (a3 + a32*theta2))*(lambda^2 - a11*a2/a21*lambda - a12*a2*theta2)
  - id: E4-eigenvalue
    kind: eigenvalues
    where: §5.4
    at: E4
    values: [a3 + a32*theta2]
  - id: E4-root-positive
    kind: relation
    where: §5.4
    holds: a3 + a32*theta2 > 0
  - id: E4-unstable
    kind: stability
    where: §5.4
    at: E4
    is: unstable
  - id: E4-u1
    kind: solution
    where: §5.4, eqs. 25, 28
    at: E4
    given: &E4-given a12*a2*theta2 + a11*a2/a21*(a3 + a32*theta2) != (a3 + a32*theta2)^2
    roots: &E4-roots
      names: [lambda1, lambda2]
      of: lambda^2 - a11*a2/a21*lambda - a12*a2*theta2
    define: &E4-constants
      Abar1: a21*lambda1/(a12*a2) - a11/a12
      Abar2: a21*lambda2/(a12*a2) - a11/a12
    u:
      u1: >-
        (Abar2*(Cbar - u10) - (Dbar - u20))/(Abar1 - Abar2)*exp(lambda1*t)
        + ((Dbar - u20) - Abar1*(Cbar - u10))/(Abar1 - Abar2)*exp(lambda2*t)
        + Cbar*exp((a3 + a32*theta2)*t)
  - id: E4-u2
    kind: solution
    where: §5.4, eqs. 26, 28
    at: E4
    given: *E4-given
    roots: *E4-roots
    define: *E4-constants
    u:
      u2: >-
        (Abar2*(Cbar - u10) - (Dbar - u20))/(Abar1 - Abar2)*Abar1*exp(lambda1*t)
        + ((Dbar - u20) - Abar1*(Cbar - u10))/(Abar1 - Abar2)*Abar2*exp(lambda2*t)
        + Dbar*exp((a3 + a32*theta2)*t)
  - id: E4-u3
    kind: solution
    where: §5.4, eq. 27
    at: E4
    given: *E4-given
    u:
      u3: u30*exp((a3 + a32*theta2)*t)
  - id: Bbar-positive
    kind: relation
    where: §5.4, eq. 28
    given: u30 > 0
    holds: Bbar > 0
    reading: >-
      The paper gives u30 no sign. It is taken as positive, since N3 is zero at E4 and cannot be
      negative.

  # §5.5 E5
  - id: E5-jacobian
    kind: jacobian
    where: §5.5, eq. 29
    at: E5
    matrix:
      - [-a11*theta1, -a12*theta1, 0]
      - [-a21*a3/a32, 0, a23*a3/a32]
      - [0, a32*alpha3, 0]
    reading: >-
      The scan has four rows, the third holding only a32 twice. These are read as the denominators of
      the second row, which agrees with eqs. 17 and 30.
  - id: E5-charpoly
    kind: charpoly
    where: §5.5, eq. 30
    at: E5
    polynomial: lambda^3 + a11*theta1*lambda^2 - (a23*a3*alpha3 + a12*a21*a3*theta1/a32)*lambda - a11*a23*a3*theta1*alpha3
  - id: E5-stable-if-roots-negative
    kind: stability
    where: §5.5
    at: E5
    roots: &E5-roots
      names: [lambda1, lambda2, lambda3]
      of: lambda^3 + a11*theta1*lambda^2 - (a23*a3*alpha3 + a12*a21*a3*theta1/a32)*lambda - a11*a23*a3*theta1*alpha3
    given: [lambda1 < 0, lambda2 < 0, lambda3 < 0]
    is: stable
    reading: >-
      The wording can either suppose or assert that the roots are negative. It is read as a supposition here;
      E5-stable is the unconditional statement of §6.
    erratum:
      note: >-
        The three roots are never all negative, since eq. 30 has a negative constant term and so always
        has a positive root.
      corrected:
        given: []
        is: unstable
  - id: E5-u1
    kind: solution
    where: §5.5, eqs. 31, 34
    at: E5
    roots: *E5-roots
    define: &E5-constants
      X1: lambda1/(a12*theta1) - a11/a12
      X2: lambda2/(a12*theta1) - a11/a12
      X3: lambda3/(a12*theta1) - a11/a12
      Y1: -(a21/a23 + a32*lambda1*X1/(a23*a3))
      Y2: -(a21/a23 + a32*lambda2*X2/(a23*a3))
      Y3: -(a21/a23 + a32*lambda3*X3/(a23*a3))
      alphabar: (X3 - X1)*(Y3 - Y2) - (X3 - X2)*(Y3 - Y1)
      alphabar1: (X3 - X2)*(u30 - Y3*u10) - (Y3 - Y2)*(u20 - Y3*u10)
      alphabar2: (Y3 - Y1)*(u20 - X3*u10) - (X3 - X1)*(u30 - Y3*u10)
      alphabar3: alphabar1 + alphabar2
    u:
      u1: >-
        alphabar1/alphabar*exp(lambda1*t) + alphabar2/alphabar*exp(lambda2*t)
        + (u10 - alphabar3/alphabar)*exp(lambda3*t)
    reading: &E5-reading >-
      The scan has an unbarred alpha, which is never defined, in the denominators of eqs. 31-33; it is
      read as the barred alpha of eq. 34. The signs in X1 to Y3 and the second Y3 in alphabar1 could be
      the scan's. The supposition of negative roots, which is never met, is read as governing the
      stability verdict only.
    erratum:
      note: >-
        In eq. 34 the lambda term of each X and the whole of each Y have the wrong sign, and alphabar1
        has u20 - Y3*u10 for u20 - X3*u10.
      corrected:
        define: &E5-corrected
          X1: -lambda1/(a12*theta1) - a11/a12
          X2: -lambda2/(a12*theta1) - a11/a12
          X3: -lambda3/(a12*theta1) - a11/a12
          Y1: a21/a23 + a32*lambda1*X1/(a23*a3)
          Y2: a21/a23 + a32*lambda2*X2/(a23*a3)
          Y3: a21/a23 + a32*lambda3*X3/(a23*a3)
          alphabar1: (X3 - X2)*(u30 - Y3*u10) - (Y3 - Y2)*(u20 - X3*u10)
  - id: E5-u2
    kind: solution
    where: §5.5, eqs. 32, 34
    at: E5
    roots: *E5-roots
    define: *E5-constants
    u:
      u2: >-
        X1*alphabar1/alphabar*exp(lambda1*t) + X2*alphabar2/alphabar*exp(lambda2*t)
        + X3*(u10 - alphabar3/alphabar)*exp(lambda3*t)
    reading: *E5-reading
    erratum:
      note: >-
        The formula has the right form, but uses the X, Y and alphabar1 of eq. 34, which need the same
        corrections as for u1.
      corrected:
        define: *E5-corrected
  - id: E5-u3
    kind: solution
    where: §5.5, eqs. 33, 34
    at: E5
    roots: *E5-roots
    define: *E5-constants
    u:
      u3: >-
        Y1*alphabar1/alphabar*exp(lambda1*t) + Y2*alphabar2/alphabar*exp(lambda2*t)
        + Y3*(u10 - alphabar3/alphabar)*exp(lambda3*t)
    reading: *E5-reading
    erratum:
      note: >-
        The formula has the right form, but uses the X, Y and alphabar1 of eq. 34, which need the same
        corrections as for u1.
      corrected:
        define: *E5-corrected

  # §6 Global stability
  - id: E5-stable
    kind: stability
    where: §6 and the conclusion
    at: E5
    is: stable
    erratum:
      note: E5 is unstable for all parameters, since eq. 30 always has a positive root.
      corrected:
        is: unstable
  - id: L-positive-definite
    kind: definiteness
    where: §6, proof
    at: E5
    free: [l1, l2]
    define: &lyapunov
      L: &L >-
        N1 - N1_bar - N1_bar*ln(N1/N1_bar) + l1*(N2 - N2_bar - N2_bar*ln(N2/N2_bar))
        + l2*(N3 - N3_bar - N3_bar*ln(N3/N3_bar))
    expression: L
    is: positive
    reading: >-
      No inequality is printed; it is implied by calling L a Liapunov function. The scan puts bars on the
      arguments of L, which is read as a function of N1, N2, N3.
    erratum:
      note: >-
        L is not real at any positive state, since N2_bar = -a3/a32 makes the argument of ln(N2/N2_bar)
        negative.
  - id: dL-chain-rule
    kind: lyapunov_derivative
    where: §6, proof, first line of dL/dt
    at: E5
    free: [l1, l2]
    define: *lyapunov
    function: L
    derivative: (N1 - N1_bar)/N1*dot(N1) + l1*(N2 - N2_bar)/N2*dot(N2) + l2*(N3 - N3_bar)/N3*dot(N3)
  - id: dL-substituted
    kind: lyapunov_derivative
    where: §6, proof, second line of dL/dt
    at: E5
    free: [l1, l2]
    define: *lyapunov
    function: L
    derivative: >-
      (N1 - N1_bar)*(a1 - a11*N1 - a12*N2) + l1*(N2 - N2_bar)*(a2 + a21*N1 - a23*N3)
      + l2*(N3 - N3_bar)*(a3 + a32*N2)
  - id: dL-quadratic-form
    kind: lyapunov_derivative
    where: §6, proof, third line of dL/dt
    at: E5
    free: [l1, l2]
    define: *lyapunov
    function: L
    derivative: >-
      -a11*(N1 - N1_bar)^2 + (l1*a21 - a12)*(N1 - N1_bar)*(N2 - N2_bar)
      + (l2*a32 - l1*a23)*(N2 - N2_bar)*(N3 - N3_bar)
  - id: first-cross-term-vanishes
    kind: relation
    where: §6, proof
    define: &weights
      l1: &l1 a12/a21
      l2: &l2 a23*a12/(a21*a32)
    holds: l1*a21 - a12 = 0
    reading: >-
      The scan names the product (N1 - N2_bar)*(N2 - N3_bar), which is not in dL/dt. It is read as (N1 -
      N1_bar)*(N2 - N2_bar).
  - id: second-cross-term-vanishes
    kind: relation
    where: §6, proof
    define: *weights
    holds: l2*a32 - l1*a23 = 0
  - id: l1-positive
    kind: relation
    where: §6, proof
    define: *weights
    holds: l1 > 0
  - id: l2-positive
    kind: relation
    where: §6, proof
    define: *weights
    holds: l2 > 0
  - id: dL-negative-definite
    kind: definiteness
    where: §6, proof
    at: E5
    define:
      L: *L
      l1: *l1
      l2: *l2
    expression: dot(L)
    is: negative
    erratum:
      note: >-
        With these weights dL/dt is -a11*(N1 - N1_bar)^2, which vanishes wherever N1 = N1_bar and so is
        only semi-definite.
      corrected:
        is: nonpositive
  - id: E5-globally-stable
    kind: global_stability
    where: §6, theorem
    at: E5
    uses:
      - L-positive-definite
      - dL-chain-rule
      - dL-substituted
      - dL-quadratic-form
      - first-cross-term-vanishes
      - second-cross-term-vanishes
      - l1-positive
      - l2-positive
      - dL-negative-definite
    erratum:
      note: >-
        E5 is unstable and has a negative N2, and no positive solution converges, since N3 grows at
        least as fast as exp(a3*t).
      corrected:
        kind: stability
        is: unstable
