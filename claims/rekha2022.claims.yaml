format: 1
paper:
  title: Stability Analysis Of Three Species Ecological Commensalism
  authors: [Aleti Rekha, Gattu Uday, Bitla Hari Prasad]
  year: 2022
  note: >-
    A model-labelled transcription of OCR text, not compared with the publisher's copy. Parameters
    that the paper calls non-negative are taken as positive, and so is a33, which its list omits.
    The source shows vol. 71, no. 1, pp. 697-708, but no journal name or DOI.

model:
  equations:  # eqs. 1 to 3
    N1: a1*N1 - a11*N1^2 + a12*N1*N2
    N2: a2*N2 - a22*N2^2
    N3: a3*N3 - a33*N3^2 + a13*N1*N3 + a23*N2*N3
  parameters:
    positive: [a1, a2, a3, a11, a22, a33, a12, a13, a23]
  perturbations: {u1: u10, u2: u20, u3: u30}

define:
  k1: a1/a11
  k2: a2/a22
  k3: a3/a33
  # §4.2
  phi1: a12*k1*u20/(a1 + a2)
  # §4.4
  phi2: a13*k3*u10/(a1 + a3)
  phi3: a23*k3*u20/(a2 + a3)
  # §4.5
  tau: a1 + a12*k2
  phi4: a12*u20*tau/(a11*(tau - a2))
  phi5: (a3*a11*a22 + a2*(a13*a12 + a23*a11) + a1*a13*a22)/(a11*a22)
  # §4.6
  tau1: a3 + a13*k1
  phi6: a12*k1*u20/(a1 + a2)
  R1: a13*tau1*(u10 - phi6)/(a33*(tau1 - a1))
  R2: (a13*tau1*phi6 + a23*tau1*u20)/(a33*(tau1 + a2))
  # §4.7
  tau2: a3 + a23*k2
  R3: a13*tau2*u10/(a33*(a1 + a12*k2 + tau2))
  R4: a23*tau2*u20/(a33*(tau2 - a2))
  # §4.8
  tau3: a1 + a12*k2
  R5: a12*tau3*u20/(a11*(tau3 - a2))
  psi: (a3*a11*a22 + a2*(a13*a12 + a23*a11) + a1*a13*a22 - 2*a33*a22*a11*mu)/(a11*a22)
  mu: k1*a13/a33 + (a13*a12/a11 + a23)*k2/a33 + k3
  R6: a13*mu*(R5 - u10)/(tau3 + psi)
  R7: (R5 + a23*mu*u20)/(a2 + psi)

points:
  E1: [0, 0, 0]
  E2: [k1, 0, 0]
  E3: [0, k2, 0]
  E4: [0, 0, k3]
  E5: [k1 + k2*a12/a11, k2, 0]
  E6: [k1, 0, k3 + k1*a13/a33]
  E7: [0, k2, k3 + k2*a23/a33]
  E8: [k1 + k2*a12/a11, k2, k1*a13/a33 + (a13*a12/a11 + a23)*k2/a33 + k3]

runs:  # §6, table
  fig1:
    parameters: {a1: 0.84, a2: 3.81, a3: 22.79, a11: 2.64, a22: 1.48, a33: 32.05, a12: 5.6, a13: 10, a23: 17.08}
    start: [20, 20, 20]
  fig2:
    parameters: {a1: 4.92, a2: 5.6, a3: 10.28, a11: 1.48, a22: 10.28, a33: 4.68, a12: 3.48, a13: 0.92, a23: 6.68}
    start: [2.12, 0.44, 2.96]
  fig3:
    parameters: {a1: 0.31, a2: 3.01, a3: 0.23, a11: 5.71, a22: 4.01, a33: 2.7, a12: 5.47, a13: 1.08, a23: 3.24}
    start: [1.85, 1.47, 5.26]
  fig4:
    parameters: {a1: 1.39, a2: 2.57, a3: 0.11, a11: 3.08, a22: 0.51, a33: 0.13, a12: 4.4, a13: 0.44, a23: 0.04}
    start: [3.54, 2.31, 0.92]

claims:
  # §3: equilibrium states
  - id: equilibria
    kind: equilibria
    where: §3, eq. 4
    points: [E1, E2, E3, E4, E5, E6, E7, E8]

  - id: E1-equilibrium
    kind: equilibrium
    where: §3 (i)
    at: E1

  - id: E2-equilibrium
    kind: equilibrium
    where: §3 (ii)
    at: E2

  - id: E3-equilibrium
    kind: equilibrium
    where: §3 (ii)
    at: E3

  - id: E4-equilibrium
    kind: equilibrium
    where: §3 (ii)
    at: E4

  - id: E5-equilibrium
    kind: equilibrium
    where: §3 (iii)
    at: E5

  - id: E6-equilibrium
    kind: equilibrium
    where: §3 (iii)
    at: E6

  - id: E7-equilibrium
    kind: equilibrium
    where: §3 (iii)
    at: E7

  - id: E8-equilibrium
    kind: equilibrium
    where: §3 (iv)
    at: E8

  # §4: linearisation
  - id: jacobian
    kind: jacobian
    where: §4, eqs. 5 and 6
    matrix:
      - [a1 - 2*a11*N1_bar + a12*N2_bar, a12*N1_bar, 0]
      - [0, a2 - 2*a22*N2_bar, 0]
      - [a13*N3_bar, a23*N3_bar, a3 - 2*a33*N3_bar + a13*N1_bar + a23*N2_bar]

  - id: stability-criterion
    kind: unchecked
    where: §4, eq. 7
    reason: >-
      It defines the characteristic equation and the word stable, and asserts nothing about this model.

  # §4.1: all species washed out
  - id: E1-jacobian
    kind: jacobian
    where: §4.1, eq. 8
    at: E1
    matrix:
      - [a1, 0, 0]
      - [0, a2, 0]
      - [0, 0, a3]

  - id: E1-charpoly
    kind: charpoly
    where: §4.1, below eq. 8
    at: E1
    polynomial: (lambda - a1)*(lambda - a2)*(lambda - a3)

  - id: E1-eigenvalues
    kind: eigenvalues
    where: §4.1, below eq. 8
    at: E1
    values: [a1, a2, a3]

  - id: E1-root-signs
    kind: spectrum
    where: §4.1, below eq. 8
    at: E1
    positive: 3

  - id: E1-unstable
    kind: stability
    where: §4.1, below eq. 8; §5; §8
    at: E1
    is: unstable

  - id: E1-u1
    kind: solution
    where: §4.1, eq. 9
    at: E1
    u:
      u1: u10*exp(a1*t)

  - id: E1-u2
    kind: solution
    where: §4.1, eq. 9
    at: E1
    u:
      u2: u20*exp(a2*t)

  - id: E1-u3
    kind: solution
    where: §4.1, eq. 9
    at: E1
    u:
      u3: u30*exp(a3*t)

  - id: E1-trajectory-u1-u2
    kind: trajectory
    where: §4.1, eq. 10
    at: E1
    holds: (u1/u10)^a1 = (u2/u20)^a2
    reading: >-
      The exponents are as in the OCR text; the scan may have lost a fraction in them.
    erratum:
      note: >-
        The exponents should be the reciprocals 1/a1 and 1/a2.
      corrected:
        holds: (u1/u10)^(1/a1) = (u2/u20)^(1/a2)

  - id: E1-trajectory-u2-u3
    kind: trajectory
    where: §4.1, eq. 10
    at: E1
    holds: (u2/u20)^a2 = (u3/u30)^a3
    reading: >-
      The exponents are as in the OCR text; the scan may have lost a fraction in them.
    erratum:
      note: >-
        The exponents should be the reciprocals 1/a2 and 1/a3.
      corrected:
        holds: (u2/u20)^(1/a2) = (u3/u30)^(1/a3)

  # §4.2: S1 alone
  - id: E2-jacobian
    kind: jacobian
    where: §4.2, eq. 11
    at: E2
    matrix:
      - [-a1, a12*k1, 0]
      - [0, a2, 0]
      - [0, 0, a3 + a13*k1]

  - id: E2-eigenvalues
    kind: eigenvalues
    where: §4.2, below eq. 11
    at: E2
    values: [-a1, a2, a3 + a13*k1]

  - id: E2-root-signs
    kind: spectrum
    where: §4.2, below eq. 11
    at: E2
    positive: 2

  - id: E2-unstable
    kind: stability
    where: §4.2, below eq. 11; §5; §8
    at: E2
    is: unstable

  - id: E2-u1
    kind: solution
    where: §4.2, eq. 12
    at: E2
    u:
      u1: (u10 - phi1)*exp(-a1*t) + phi1*exp(a2*t)

  - id: E2-u2
    kind: solution
    where: §4.2, eq. 12
    at: E2
    u:
      u2: u20*exp(a2*t)

  - id: E2-u3
    kind: solution
    where: §4.2, eq. 12
    at: E2
    u:
      u3: u30*exp((a3 + a13*k1)*t)

  - id: E2-phi1-positive
    kind: relation
    where: §4.2, below eq. 12
    given: u20 > 0
    holds: phi1 > 0
    reading: >-
      The paper gives the initial perturbations no sign. They are taken as positive for its sign claims.

  - id: E2-trajectory-u1-u2
    kind: trajectory
    where: §4.2, eq. 13
    at: E2
    holds: u1 = (u10 - phi1)*(u2/u20)^(-a1/a2) + phi1*(u2/u20)

  - id: E2-trajectory-u2-u3
    kind: trajectory
    where: §4.2, eq. 13
    at: E2
    holds: (u2/u20)^a2 = (u3/u30)^(1/(a3 + a13*k1))
    reading: >-
      The exponents are as in the OCR text; the scan may have lost a fraction in them.
    erratum:
      note: >-
        The exponent on the left should be 1/a2.
      corrected:
        holds: (u2/u20)^(1/a2) = (u3/u30)^(1/(a3 + a13*k1))

  # §4.3: S2 alone
  - id: E3-jacobian
    kind: jacobian
    where: §4.3, eq. 14
    at: E3
    matrix:
      - [a1 + a12*k2, 0, 0]
      - [0, -a2, 0]
      - [0, 0, a3 + a23*k2]

  - id: E3-eigenvalues
    kind: eigenvalues
    where: §4.3, below eq. 14
    at: E3
    values: [a1 + a12*k2, -a2, a3 + a23*k2]

  - id: E3-root-signs
    kind: spectrum
    where: §4.3, below eq. 14
    at: E3
    positive: 2

  - id: E3-unstable
    kind: stability
    where: §4.3, below eq. 14; §5; §8
    at: E3
    is: unstable

  - id: E3-u1
    kind: solution
    where: §4.3, eq. 15
    at: E3
    u:
      u1: u10*exp((a1 + a12*k2)*t)

  - id: E3-u2
    kind: solution
    where: §4.3, eq. 15
    at: E3
    u:
      u2: u20*exp(-a2*t)

  - id: E3-u3
    kind: solution
    where: §4.3, eq. 15
    at: E3
    u:
      u3: u30*exp((a3 + a23*k2)*t)

  - id: E3-trajectory-u1-u2
    kind: trajectory
    where: §4.3, eq. 16
    at: E3
    holds: (u1/u10)^(1/(a1 + a12*k2)) = (u2/u20)^(-1/a2)

  - id: E3-trajectory-u2-u3
    kind: trajectory
    where: §4.3, eq. 16
    at: E3
    holds: (u2/u20)^(-1/a2) = (u3/u30)^(1/(a3 + a23*k2))

  # §4.4: S3 alone
  - id: E4-jacobian
    kind: jacobian
    where: §4.4, eq. 17
    at: E4
    matrix:
      - [a1, 0, 0]
      - [0, a2, 0]
      - [a13*k3, a23*k3, -a3]

  - id: E4-eigenvalues
    kind: eigenvalues
    where: §4.4, below eq. 17
    at: E4
    values: [a1, a2, -a3]

  - id: E4-root-signs
    kind: spectrum
    where: §4.4, below eq. 17
    at: E4
    positive: 2

  - id: E4-unstable
    kind: stability
    where: §4.4, below eq. 17; §5; §8
    at: E4
    is: unstable

  - id: E4-u1
    kind: solution
    where: §4.4, eq. 18
    at: E4
    u:
      u1: u10*exp(a1*t)

  - id: E4-u2
    kind: solution
    where: §4.4, eq. 18
    at: E4
    u:
      u2: u20*exp(a2*t)

  - id: E4-u3
    kind: solution
    where: §4.4, eq. 18
    at: E4
    u:
      u3: (u30 - phi2 - phi3)*exp(-a3*t) + phi2*exp(a1*t) + phi3*exp(a2*t)

  - id: E4-phi2-positive
    kind: relation
    where: §4.4, below eq. 18
    given: u10 > 0
    holds: phi2 > 0
    reading: >-
      The paper gives the initial perturbations no sign. They are taken as positive for its sign claims.

  - id: E4-phi3-positive
    kind: relation
    where: §4.4, below eq. 18
    given: u20 > 0
    holds: phi3 > 0
    reading: >-
      The paper gives the initial perturbations no sign. They are taken as positive for its sign claims.

  - id: E4-trajectory-u1-u2
    kind: trajectory
    where: §4.4, eq. 19
    at: E4
    holds: (u1/u10)^a1 = (u2/u20)^a2
    reading: >-
      The exponents are as in the OCR text; the scan may have lost a fraction in them.
    erratum:
      note: >-
        The exponents should be the reciprocals 1/a1 and 1/a2.
      corrected:
        holds: (u1/u10)^(1/a1) = (u2/u20)^(1/a2)

  - id: E4-trajectory-u2-u3
    kind: trajectory
    where: §4.4, eq. 19
    at: E4
    holds: u3 = (u30 - phi2 - phi3)*(u2/u20)^(-a3) + phi2*(u2/u20)^a1 + phi3*(u2/u20)
    reading: >-
      The exponents are as in the OCR text; the scan may have lost a fraction in them.
    erratum:
      note: >-
        The exponents -a3 and a1 should each be divided by a2.
      corrected:
        holds: u3 = (u30 - phi2 - phi3)*(u2/u20)^(-a3/a2) + phi2*(u2/u20)^(a1/a2) + phi3*(u2/u20)

  # §4.5: S3 washed out
  - id: E5-jacobian
    kind: jacobian
    where: §4.5, eq. 20
    at: E5
    matrix:
      - [-tau, a12*(k1 + k2*a12/a11), 0]
      - [0, -a2, 0]
      - [0, 0, a3 + a23*k2 + a13*tau/a11]

  - id: E5-tau-positive
    kind: relation
    where: §4.5, below eq. 20
    holds: tau > 0

  - id: E5-eigenvalues
    kind: eigenvalues
    where: §4.5, below eq. 20
    at: E5
    values: [-tau, -a2, a3 + a23*k2 + a13*tau/a11]

  - id: E5-root-signs
    kind: spectrum
    where: §4.5, below eq. 20
    at: E5
    negative: 2

  - id: E5-unstable
    kind: stability
    where: §4.5, below eq. 20; §5; §8
    at: E5
    is: unstable

  - id: E5-u1
    kind: solution
    where: §4.5, eq. 21
    at: E5
    given: tau != a2
    u:
      u1: (u10 - phi4)*exp(-tau*t) + phi4*exp(-a2*t)

  - id: E5-u2
    kind: solution
    where: §4.5, eq. 21
    at: E5
    u:
      u2: u20*exp(-a2*t)

  - id: E5-u3
    kind: solution
    where: §4.5, eq. 21
    at: E5
    u:
      u3: u30*exp(phi5*t)

  - id: E5-phi5-positive
    kind: relation
    where: §4.5, below eq. 21
    holds: phi5 > 0

  - id: E5-trajectory-u1-u2
    kind: trajectory
    where: §4.5, eq. 22
    at: E5
    given: tau != a2
    holds: u1 = (u10 - phi4)*(u2/u20)^(tau/a2) + phi4*(u2/u20)

  - id: E5-trajectory-u2-u3
    kind: trajectory
    where: §4.5, eq. 22
    at: E5
    holds: (u2/u20)^(-1/a2) = (u3/u30)^(1/phi5)

  # §4.6: S2 washed out
  - id: E6-jacobian
    kind: jacobian
    where: §4.6, eq. 23
    at: E6
    matrix:
      - [-a1, a12*k1, 0]
      - [0, a2, 0]
      - [a13*(k3 + k1*a13/a33), a23*(k3 + k1*a13/a33), -tau1]

  - id: E6-tau1-positive
    kind: relation
    where: §4.6, below eq. 23
    holds: tau1 > 0

  - id: E6-eigenvalues
    kind: eigenvalues
    where: §4.6, below eq. 23
    at: E6
    values: [-a1, a2, -tau1]

  - id: E6-root-signs
    kind: spectrum
    where: §4.6, below eq. 23
    at: E6
    negative: 2

  - id: E6-unstable
    kind: stability
    where: §4.6, below eq. 23; §5; §8
    at: E6
    is: unstable

  - id: E6-u1
    kind: solution
    where: §4.6, eq. 24
    at: E6
    u:
      u1: (u10 - phi6)*exp(-a1*t) + phi6*exp(a2*t)

  - id: E6-u2
    kind: solution
    where: §4.6, eq. 24
    at: E6
    u:
      u2: u20*exp(a2*t)

  - id: E6-u3
    kind: solution
    where: §4.6, eq. 24
    at: E6
    given: tau1 != a1
    u:
      u3: (u30 - R1 - R2)*exp(-tau1*t) + R1*exp(-a1*t) + R2*exp(a2*t)

  - id: E6-phi6-positive
    kind: relation
    where: §4.6, below eq. 24
    given: u20 > 0
    holds: phi6 > 0
    reading: >-
      The paper gives the initial perturbations no sign. They are taken as positive for its sign claims.

  - id: E6-R1-positive
    kind: relation
    where: §4.6, below eq. 24
    given: [u10 > 0, u20 > 0, tau1 != a1]
    holds: R1 > 0
    reading: >-
      The paper gives the initial perturbations no sign. They are taken as positive for its sign claims.
    erratum:
      note: >-
        R1 is positive only where u10 - phi6 and tau1 - a1 have the same sign.
      corrected:
        iff: (u10 - phi6)*(tau1 - a1) > 0

  - id: E6-R2-positive
    kind: relation
    where: §4.6, below eq. 24
    given: u20 > 0
    holds: R2 > 0
    reading: >-
      The paper gives the initial perturbations no sign. They are taken as positive for its sign claims.

  - id: E6-trajectory-u1-u2
    kind: trajectory
    where: §4.6, eq. 25
    at: E6
    holds: u1 = (u10 - phi6)*(u2/u20)^(-a1/a2) + phi6*(u2/u20)

  - id: E6-trajectory-u2-u3
    kind: trajectory
    where: §4.6, eq. 25
    at: E6
    given: tau1 != a1
    holds: u3 = (u30 - R1 - R2)*(u2/u20)^(-tau1/a2) + R1*(u2/u20)^(-a1/a2) + R2*(u2/u20)

  # §4.7: S1 washed out
  - id: E7-jacobian
    kind: jacobian
    where: §4.7, eq. 26
    at: E7
    matrix:
      - [a1 + a12*k2, 0, 0]
      - [0, -a2, 0]
      - [a13*(k3 + k2*a23/a33), a23*(k3 + k2*a23/a33), -tau2]

  - id: E7-tau2-positive
    kind: relation
    where: §4.7, below eq. 26
    holds: tau2 > 0

  - id: E7-eigenvalues
    kind: eigenvalues
    where: §4.7, below eq. 26
    at: E7
    values: [a1 + a12*k2, -a2, -tau2]

  - id: E7-root-signs
    kind: spectrum
    where: §4.7, below eq. 26
    at: E7
    negative: 2

  - id: E7-unstable
    kind: stability
    where: §4.7, below eq. 26; §5; §8
    at: E7
    is: unstable

  - id: E7-u1
    kind: solution
    where: §4.7, eq. 27
    at: E7
    u:
      u1: u10*exp((a1 + a12*k2)*t)

  - id: E7-u2
    kind: solution
    where: §4.7, eq. 27
    at: E7
    u:
      u2: u20*exp(-a2*t)

  - id: E7-u3
    kind: solution
    where: §4.7, eq. 27
    at: E7
    given: tau2 != a2
    u:
      u3: (u30 - R3 - R4)*exp(-tau2*t) + R3*exp((a1 + a12*k2)*t) + R4*exp(-a2*t)

  - id: E7-R3-positive
    kind: relation
    where: §4.7, below eq. 27
    given: u10 > 0
    holds: R3 > 0
    reading: >-
      The paper gives the initial perturbations no sign. They are taken as positive for its sign claims.

  - id: E7-R4-positive
    kind: relation
    where: §4.7, below eq. 27
    given: [u20 > 0, tau2 != a2]
    holds: R4 > 0
    reading: >-
      The paper gives the initial perturbations no sign. They are taken as positive for its sign claims.
    erratum:
      note: >-
        R4 is negative where tau2 < a2.
      corrected:
        iff: tau2 > a2

  - id: E7-trajectory-u1-u2
    kind: trajectory
    where: §4.7, eq. 28
    at: E7
    holds: (u1/u10)^(1/(a1 + a12*k2)) = (u2/u20)^(-1/a2)

  - id: E7-trajectory-u2-u3
    kind: trajectory
    where: §4.7, eq. 28
    at: E7
    given: tau2 != a2
    holds: u3 = (u30 - R3 - R4)*(u2/u20)^(tau2/a2) + R3*(u2/u20)^(-(a1 + a12*k2)/a2) + R4*(u2/u20)

  # §4.8: coexistence
  - id: E8-jacobian
    kind: jacobian
    where: §4.8, eq. 29
    at: E8
    matrix:
      - [-tau3, a12*N1_bar, 0]
      - [0, -a2, 0]
      - [a13*N3_bar, a23*N3_bar, -(a3 + a13*k1 + (a13*a12/a11 + a23)*k2)]

  - id: E8-tau3-positive
    kind: relation
    where: §4.8, below eq. 29
    holds: tau3 > 0

  - id: E8-eigenvalues
    kind: eigenvalues
    where: §4.8, below eq. 29
    at: E8
    values: [-tau3, -a2, -(a3 + a13*k1 + (a13*a12/a11 + a23)*k2)]

  - id: E8-root-signs
    kind: spectrum
    where: §4.8, below eq. 29
    at: E8
    negative: 3

  - id: E8-stable
    kind: stability
    where: §4.8, below eq. 29; §5; §8
    at: E8
    is: stable

  - id: E8-u1
    kind: solution
    where: §4.8, eq. 30
    at: E8
    given: tau3 != a2
    u:
      u1: (u10 - R5)*exp(-tau3*t) + R5*exp(-a2*t)

  - id: E8-u2
    kind: solution
    where: §4.8, eq. 30
    at: E8
    u:
      u2: u20*exp(-a2*t)

  - id: E8-u3
    kind: solution
    where: §4.8, eq. 30
    at: E8
    given: tau3 != a2
    u:
      u3: (u30 - R6 + R7)*exp(psi*t) + R6*exp(-tau3*t) - R7*exp(-a2*t)
    erratum:
      note: >-
        In R7, the term R5 lacks the factor a13*mu.
      corrected:
        define: &true-R7
          R7: (a13*mu*R5 + a23*mu*u20)/(a2 + psi)

  - id: E8-R5-positive
    kind: relation
    where: §4.8, below eq. 30
    given: [u20 > 0, tau3 != a2]
    holds: R5 > 0
    reading: >-
      The paper gives the initial perturbations no sign. They are taken as positive for its sign claims.
    erratum:
      note: >-
        R5 is negative where tau3 < a2.
      corrected:
        iff: tau3 > a2

  - id: E8-psi-positive
    kind: relation
    where: §4.8, below eq. 30
    holds: psi > 0
    reading: >-
      The inequality sign is as in the OCR text; the scan may have reversed it.
    erratum:
      note: >-
        The rate psi equals -a33*mu, the third characteristic root, and so is always negative.
      corrected:
        holds: psi < 0

  - id: E8-R6-positive
    kind: relation
    where: §4.8, below eq. 30
    given: [u10 > 0, u20 > 0, tau3 != a2]
    holds: R6 > 0
    reading: >-
      The paper gives the initial perturbations no sign. They are taken as positive for its sign claims.
    erratum:
      note: >-
        R6 is positive only where R5 - u10 and tau3 + psi have the same sign.
      corrected:
        iff: (R5 - u10)*(tau3 + psi) > 0

  - id: E8-R7-positive
    kind: relation
    where: §4.8, below eq. 30
    given: [u20 > 0, tau3 != a2]
    holds: R7 > 0
    reading: >-
      The paper gives the initial perturbations no sign. They are taken as positive for its sign claims.
    erratum:
      note: >-
        R7 takes either sign, both as printed and with its missing factor restored.
      corrected:
        define: *true-R7
        iff: (a13*R5 + a23*u20)*(a2 + psi) > 0

  - id: E8-trajectory-u1-u2
    kind: trajectory
    where: §4.8, eq. 31
    at: E8
    given: tau3 != a2
    holds: u1 = (u10 - R5)*(u2/u20)^(tau3/a2) + R5*(u2/u20)

  - id: E8-trajectory-u2-u3
    kind: trajectory
    where: §4.8, eq. 31
    at: E8
    given: tau3 != a2
    holds: u3 = (u30 - R6 + R7)*(u2/u20)^(-psi/a2) + R6*(u2/u20)^(tau3/a2) - R7*(u2/u20)
    erratum:
      note: >-
        It inherits R7 from eq. 30, where the term R5 lacks the factor a13*mu.
      corrected:
        define: *true-R7

  # §5: Lyapunov function and global stability
  - id: lyapunov-positive
    kind: definiteness
    where: §5, eq. 32
    at: E8
    free: [l1, l2]
    expression: &L N1 - N1_bar - N1_bar*ln(N1/N1_bar) + l1*(N2 - N2_bar - N2_bar*ln(N2/N2_bar)) + l2*(N3 - N3_bar - N3_bar*ln(N3/N3_bar))
    is: positive
    reading: >-
      Implied by calling L a Lyapunov function with positive l1 and l2.

  - id: lyapunov-chain-rule
    kind: lyapunov_derivative
    where: §5, eq. 33
    at: E8
    free: [l1, l2]
    function: *L
    derivative: (N1 - N1_bar)/N1*dot(N1) + l1*(N2 - N2_bar)/N2*dot(N2) + l2*(N3 - N3_bar)/N3*dot(N3)

  - id: lyapunov-quadratic-form
    kind: lyapunov_derivative
    where: §5, between eqs. 33 and 34
    at: E8
    free: [l1, l2]
    function: *L
    derivative: >-
      -a11*(N1 - N1_bar)^2 + a12*(N1 - N1_bar)*(N2 - N2_bar) + l1*(-a22*(N2 - N2_bar)^2) + l2*(-a33*(N3 -
      N3_bar)^2 + a13*(N1 - N1_bar)*(N3 - N3_bar) + a23*(N2 - N2_bar)*(N3 - N3_bar))

  - id: lyapunov-completed-square
    kind: lyapunov_derivative
    where: §5, eq. 34
    at: E8
    free: [l1, l2]
    function: *L
    derivative: >-
      -(sqrt(a11)*(N1 - N1_bar) + sqrt(l1*a22)*(N2 - N2_bar) + sqrt(l2*a33)*(N3 - N3_bar))^2 +
      (2*sqrt(l1*a11*a22) + a12)*(N1 - N1_bar)*(N2 - N2_bar) + (2*sqrt(l2*a11*a33) + l2*a13)*(N1 -
      N1_bar)*(N3 - N3_bar) + (2*sqrt(l1*l2*a22*a33) + l2*a23)*(N2 - N2_bar)*(N3 - N3_bar)

  - id: lyapunov-weights-exist
    kind: relation
    where: §5, below eq. 34
    free: [l1, l2]
    for: some
    holds: [2*sqrt(l1*a11*a22) + a12 = 0, 2*sqrt(l2*a11*a33) + l2*a13 = 0, 2*sqrt(l1*l2*a22*a33) + l2*a23 = 0]
    erratum:
      note: >-
        Each of the three coefficients is a sum of positive terms, so no positive l1 and l2 make any of
        them vanish.

  - id: lyapunov-cross-term-N1-N2
    kind: relation
    where: §5, below eq. 34
    define: &weights {l1: a12^2/(4*a11*a12), l2: 4*a11*a33/a12^2}
    given: a12^3*a22 = 4*a11^2*a23^2
    holds: 2*sqrt(l1*a11*a22) + a12 = 0
    reading: >-
      The subscripts in l1, l2 and the side condition are as in the OCR text; a12 could be a misread a22
      or a13. The verdict is the same for any positive weights.
    erratum:
      note: >-
        The coefficient of the cross term in N1 and N2 is positive with these weights, not zero.

  - id: lyapunov-cross-term-N2-N3
    kind: relation
    where: §5, below eq. 34
    define: *weights
    given: a12^3*a22 = 4*a11^2*a23^2
    holds: 2*sqrt(l1*l2*a22*a33) + l2*a23 = 0
    reading: >-
      The subscripts in l1, l2 and the side condition are as in the OCR text; a12 could be a misread a22
      or a13. The verdict is the same for any positive weights.
    erratum:
      note: >-
        The coefficient of the cross term in N2 and N3 is positive with these weights, not zero.

  - id: lyapunov-cross-term-N1-N3
    kind: relation
    where: §5, below eq. 34
    define: *weights
    given: a12^3*a22 = 4*a11^2*a23^2
    holds: 2*sqrt(l2*a11*a33) + l2*a13 = 0
    reading: >-
      The subscripts in l1, l2 and the side condition are as in the OCR text; a12 could be a misread a22
      or a13. The verdict is the same for any positive weights.
    erratum:
      note: >-
        The coefficient of the cross term in N1 and N3 is positive with these weights, not zero.

  - id: lyapunov-l1-positive
    kind: relation
    where: §5, below eq. 34
    define: *weights
    given: a12^3*a22 = 4*a11^2*a23^2
    holds: l1 > 0

  - id: lyapunov-l2-positive
    kind: relation
    where: §5, below eq. 34
    define: *weights
    given: a12^3*a22 = 4*a11^2*a23^2
    holds: l2 > 0

  - id: lyapunov-single-square
    kind: lyapunov_derivative
    where: §5, eq. 35
    at: E8
    define: *weights
    given: a12^3*a22 = 4*a11^2*a23^2
    function: *L
    derivative: >-
      -(sqrt(a11)*(N1 - N1_bar) + a12*sqrt(a22)/(2*sqrt(a11*a12))*(N2 - N2_bar) + 2*a33*sqrt(a11)/a12*(N3
      - N3_bar))^2
    reading: >-
      The subscripts in l1, l2 and the side condition are as in the OCR text; a12 could be a misread a22
      or a13. The verdict is the same for any positive weights.
    erratum:
      note: >-
        The three cross terms of eq. 34 are left out, although they do not vanish.
      corrected:
        derivative: >-
          -(sqrt(a11)*(N1 - N1_bar) + a12*sqrt(a22)/(2*sqrt(a11*a12))*(N2 - N2_bar)
          + 2*a33*sqrt(a11)/a12*(N3 - N3_bar))^2
          + (2*sqrt(l1*a11*a22) + a12)*(N1 - N1_bar)*(N2 - N2_bar)
          + (2*sqrt(l2*a11*a33) + l2*a13)*(N1 - N1_bar)*(N3 - N3_bar)
          + (2*sqrt(l1*l2*a22*a33) + l2*a23)*(N2 - N2_bar)*(N3 - N3_bar)

  - id: lyapunov-negative-definite
    kind: definiteness
    where: §5, below eq. 35
    at: E8
    given: a12^3*a22 = 4*a11^2*a23^2
    expression: -(sqrt(a11)*(N1 - N1_bar) + a12*sqrt(a22)/(2*sqrt(a11*a12))*(N2 - N2_bar) + 2*a33*sqrt(a11)/a12*(N3 - N3_bar))^2
    is: negative
    reading: >-
      The subscripts in l1, l2 and the side condition are as in the OCR text; a12 could be a misread a22
      or a13. The verdict is the same for any positive weights.
    erratum:
      note: >-
        The square vanishes on a whole plane through E8, so it is only semi-definite; with other weights
        the true dL/dt is negative definite, and needs no side condition.
      corrected:
        given: []
        define:
          l1: (a12^2/a11 + a11*a23^2/a13^2)/a22
          l2: a11*a33/a13^2
        expression: >-
          -a11*(N1 - N1_bar)^2 + a12*(N1 - N1_bar)*(N2 - N2_bar) - l1*a22*(N2 - N2_bar)^2
          + l2*(-a33*(N3 - N3_bar)^2 + a13*(N1 - N1_bar)*(N3 - N3_bar) + a23*(N2 - N2_bar)*(N3 - N3_bar))

  - id: E8-globally-stable
    kind: global_stability
    where: §5, theorem
    at: E8
    uses:
      - lyapunov-positive
      - lyapunov-chain-rule
      - lyapunov-quadratic-form
      - lyapunov-completed-square
      - lyapunov-weights-exist
      - lyapunov-cross-term-N1-N2
      - lyapunov-cross-term-N2-N3
      - lyapunov-cross-term-N1-N3
      - lyapunov-l1-positive
      - lyapunov-l2-positive
      - lyapunov-single-square
      - lyapunov-negative-definite

  # §6 and §7: numerical runs and observations
  - id: fig1-equal-starts
    kind: run_state
    where: §7, case 1; fig. 1
    run: fig1
    time: 0
    holds: N1 = N2 = N3

  - id: fig1-limit
    kind: run_limit
    where: §7, case 1; fig. 1
    run: fig1
    at: E8
    reading: >-
      The paper does not name the limit. It is read as E8, the only state that it finds stable.

  - id: fig1-greatest-growth-rate
    kind: run_state
    where: §7, case 1; fig. 1
    run: fig1
    time: 0
    holds: [a3 > a1, a3 > a2]

  - id: fig2-start-order
    kind: run_state
    where: §7, case 2; fig. 2
    run: fig2
    time: 0
    holds: N2 < N1 < N3

  - id: fig2-equal-coefficients
    kind: run_state
    where: §7, case 2; fig. 2
    run: fig2
    time: 0
    holds: a3 = a22

  - id: fig2-crossing-N1-N3
    kind: run_crossing
    where: §6, table; §7, case 2; fig. 2
    run: fig2
    between: [N1, N3]
    time: 0.19
    leader: N3
    reading: >-
      The figure is missing from the source, so the OCR of the table could not be compared with it.
    erratum:
      note: >-
        With the tabulated values, N1 overtakes N3 at t = 0.21.
      corrected:
        time: 0.21

  - id: fig3-least-growth-rate
    kind: run_state
    where: §7, case 3; fig. 3
    run: fig3
    time: 0
    holds: [a3 < a1, a3 < a2]

  - id: fig3-N1-falls-at-first
    kind: run_state
    where: §7, case 3; fig. 3
    run: fig3
    time: 0
    holds: dot(N1) < 0

  - id: fig3-N2-falls-at-first
    kind: run_state
    where: §7, case 3; fig. 3
    run: fig3
    time: 0
    holds: dot(N2) < 0

  - id: fig3-N3-falls-at-first
    kind: run_state
    where: §7, case 3; fig. 3
    run: fig3
    time: 0
    holds: dot(N3) < 0

  - id: fig3-crossing-N1-N2
    kind: run_crossing
    where: §6, table; §7, case 3; fig. 3
    run: fig3
    between: [N1, N2]
    time: 0.25
    leader: N1
    reading: >-
      The figure is missing from the source, so the OCR of the table could not be compared with it.
    erratum:
      note: >-
        With the tabulated values, N1 stays above N2 for all time.

  - id: fig3-limit
    kind: run_limit
    where: §7, case 3; fig. 3
    run: fig3
    at: E8
    reading: >-
      The paper does not name the limit. It is read as E8, the only state that it finds stable.

  - id: fig4-least-growth-rate
    kind: run_state
    where: §7, case 4; fig. 4
    run: fig4
    time: 0
    holds: [a3 < a1, a3 < a2]

  - id: fig4-start-order
    kind: run_state
    where: §7, case 4; fig. 4
    run: fig4
    time: 0
    holds: N1 > N2 > N3

  - id: fig4-crossing-N1-N3
    kind: run_crossing
    where: §6, table; §7, case 4; fig. 4
    run: fig4
    between: [N1, N3]
    time: 0.93
    leader: N1
    reading: >-
      The two times are paired with the first and second species in the order printed. The figure is
      missing from the source, so the OCR of the table could not be compared with it.
    erratum:
      note: >-
        With the tabulated values, N3 overtakes N1 at t = 0.89.
      corrected:
        time: 0.89

  - id: fig4-crossing-N2-N3
    kind: run_crossing
    where: §6, table; §7, case 4; fig. 4
    run: fig4
    between: [N2, N3]
    time: 0.71
    leader: N2
    reading: >-
      The two times are paired with the first and second species in the order printed.
