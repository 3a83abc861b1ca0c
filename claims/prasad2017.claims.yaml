format: 1
paper:
  title: >-
    A Study on Host Mortality Rate of a Three Species Multi Ecology with Unlimited Resources
    for the First Species
  authors: [B. Hari Prasad]
  year: 2017
  venue: Journal of Asian Scientific Research 7(4), 134-144
  doi: 10.184888/journal.2.2017.74.134.144
  note: >-
    A model-labelled transcription of OCR text, not compared with the publisher's copy. Parameters that the
    paper calls non-negative are taken as positive. The DOI is as scanned, and its prefix may have a digit too
    many. The source has the captions of the figures but not their plots.
model:
  equations:  # §2.2, eqs. 1-3
    N1: g1*N1 + a12*N1*N2 + a13*N1*N3
    N2: -d2*N2 - a22*N2^2 + a23*N2*N3
    N3: g3*N3 - a33*N3^2
  states: nonnegative
  parameters:
    positive: [g1, d2, g3, a12, a13, a22, a23, a33]
  perturbations: {u1: u10, u2: u20, u3: u30}
define:
  e2: d2/a22  # §2.1
  k3: g3/a33
  A: a23*e2/(d2 - g3)  # eq. 18
  delta1: g1 + a13*k3 + a12*a23*k3/a22  # eq. 22
  B: a23*(d2 - a23*k3)/(a22*(g3 + d2 - a23*k3))  # eq. 24
points:
  E1: [0, 0, 0]
  E2: [0, 0, k3]
  E3: [0, -e2, 0]
  E4: [0, a23*k3/a22 - e2, k3]
runs:  # §4, captions of Figures 1-6
  fig1:
    parameters: {g1: 0.02, a12: 0.28, a13: 0.52, d2: 1.46, a22: 0.32, a23: 1.64, g3: 0.28, a33: 3.52}
    start: [0.62, 2.32, 1.16]
  fig2:
    parameters: {g1: 0.01, a12: 5.16, a13: 0.44, d2: 8.64, a22: 13.05, a23: 0.45, g3: 0.17, a33: 23.53}
    start: [0.3, 0.2, 0.8]
  fig3:
    parameters: {g1: 0.12, a12: 3.96, a13: 0.52, d2: 17.76, a22: 38, a23: 33.24, g3: 3.8, a33: 13}
    start: [0.4, 0.28, 1.04]
  fig4:
    parameters: {g1: 0.68, a12: 1.72, a13: 0.001, d2: 24.52, a22: 0.001, a23: 0.4, g3: 32.44, a33: 3.32}
    start: [2.24, 0.4, 8.76]
  fig5:
    parameters: {g1: 0.67, a12: 7.8, a13: 0.001, d2: 2.3, a22: 1.04, a23: 1.04, g3: 3.16, a33: 1.44}
    start: [0.001, 0.28, 1.32]
  fig6:
    parameters: {g1: 0.28, a12: 0.8, a13: 0.8, d2: 10.72, a22: 15.48, a23: 1.84, g3: 0.68, a33: 2}
    start: [10, 10, 10]
claims:
  # §2.2 Equilibrium states
  - id: four-equilibria
    kind: equilibria
    where: §2.2
    points: [E1, E2, E3, E4]
    within: real
    reading: >-
      E3 has a negative coordinate, so the list is read as that of all real equilibria, although §2.1 takes
      the states as non-negative.
  - id: E1-equilibrium
    kind: equilibrium
    where: §2.2, state (i)
    at: E1
  - id: E1-washed-out-species
    kind: relation
    where: §2.2, state (i)
    at: E1
    holds: N1_bar = 0 and N2_bar = 0 and N3_bar = 0
  - id: E2-equilibrium
    kind: equilibrium
    where: §2.2, state (ii)
    at: E2
  - id: E2-washed-out-species
    kind: relation
    where: §2.2, state (ii)
    at: E2
    holds: N1_bar != 0 and N2_bar != 0 and N3_bar = 0
    reading: The heading of this state, written as a condition on its coordinates.
    erratum:
      note: At E2 the third species is the only one present, not the only one washed out.
      corrected:
        holds: N1_bar = 0 and N2_bar = 0 and N3_bar != 0
  - id: E3-equilibrium
    kind: equilibrium
    where: §2.2, state (iii)
    at: E3
  - id: E3-washed-out-species
    kind: relation
    where: §2.2, state (iii)
    at: E3
    holds: N1_bar != 0 and N2_bar = 0 and N3_bar != 0
    reading: The heading of this state, written as a condition on its coordinates.
    erratum:
      note: At E3 the second species is the only one with a non-zero value, not the only one washed out.
      corrected:
        holds: N1_bar = 0 and N2_bar != 0 and N3_bar = 0
  - id: E4-equilibrium
    kind: equilibrium
    where: §2.2, state (iv)
    at: E4
  - id: E4-washed-out-species
    kind: relation
    where: §2.2, state (iv)
    at: E4
    for: some
    holds: N1_bar = 0 and N2_bar != 0 and N3_bar != 0
    reading: >-
      The heading of this state, written as a condition on its coordinates. It is not read as denying that
      N2_bar can vanish for special parameters.

  # §2.3 Linearisation
  - id: jacobian
    kind: jacobian
    where: §2.3, eqs. 5-7
    matrix:
      - [g1 + a12*N2_bar + a13*N3_bar, a12*N1_bar, a13*N1_bar]
      - [0, -d2 - 2*a22*N2_bar + a23*N3_bar, a23*N2_bar]
      - [0, 0, g3 - 2*a33*N3_bar]

  # §2.3.1 E1
  - id: E1-jacobian
    kind: jacobian
    where: §2.3.1, eq. 9
    at: E1
    matrix:
      - [g1, 0, 0]
      - [0, -d2, 0]
      - [0, 0, g3]
  - id: E1-charpoly
    kind: charpoly
    where: §2.3.1, eq. 10
    at: E1
    polynomial: (lambda - g1)*(lambda + d2)*(lambda - g3)
  - id: E1-eigenvalues
    kind: eigenvalues
    where: §2.3.1
    at: E1
    values: [g1, -d2, g3]
  - id: E1-two-positive-roots
    kind: spectrum
    where: §2.3.1
    at: E1
    positive: 2
  - id: E1-unstable
    kind: stability
    where: §2.3.1
    at: E1
    is: unstable
  - id: E1-u1
    kind: solution
    where: §2.3.1, eq. 11
    at: E1
    u:
      u1: u10*exp(g1*t)
  - id: E1-u2
    kind: solution
    where: §2.3.1, eq. 11
    at: E1
    u:
      u2: u20*exp(-d2*t)
  - id: E1-u3
    kind: solution
    where: §2.3.1, eq. 11
    at: E1
    u:
      u3: u30*exp(g3*t)
  - id: E1-trajectory-u1-u2
    kind: trajectory
    where: §2.3.1, trajectories
    at: E1
    holds: (u1/u10)^(1/g1) = (u2/u20)^(-1/d2)
  - id: E1-trajectory-u2-u3
    kind: trajectory
    where: §2.3.1, trajectories
    at: E1
    holds: (u2/u20)^(-1/d2) = (u3/u30)^(1/g3)

  # §2.3.2 E2
  - id: E2-jacobian
    kind: jacobian
    where: §2.3.2, eq. 12
    at: E2
    matrix:
      - [a13*k3, 0, 0]
      - [0, a23*k3 - d2, 0]
      - [0, 0, -g3]
    erratum:
      note: The rate of u1 lacks the term g1 that eq. 5 gives it.
      corrected:
        matrix:
          - [g1 + a13*k3, 0, 0]
          - [0, a23*k3 - d2, 0]
          - [0, 0, -g3]
  - id: E2-eigenvalues
    kind: eigenvalues
    where: §2.3.2
    at: E2
    values: [a13*k3, a23*k3 - d2, -g3]
    erratum:
      note: The first root lacks the term g1, as in eq. 12.
      corrected:
        values: [g1 + a13*k3, a23*k3 - d2, -g3]
  - id: E2-one-positive-root
    kind: spectrum
    where: §2.3.2
    at: E2
    positive: 1
    at_least: true
    reading: >-
      The count is read as a lower bound, since the cases that follow leave the sign of another root open.
  - id: E2-unstable
    kind: stability
    where: §2.3.2
    at: E2
    is: unstable
  - id: E2-case1-u1
    kind: solution
    where: §2.3.2, case (i), eq. 13
    at: E2
    given: a23*k3 < d2
    u:
      u1: u10*exp(a13*k3*t)
    erratum:
      note: The exponent lacks the term g1, as in eq. 12.
      corrected:
        u:
          u1: u10*exp((g1 + a13*k3)*t)
  - id: E2-case1-u2
    kind: solution
    where: §2.3.2, case (i), eq. 13
    at: E2
    given: a23*k3 < d2
    u:
      u2: u20*exp(-(d2 + a23*k3)*t)
    erratum:
      note: The term a23*k3 in the exponent has the wrong sign.
      corrected:
        u:
          u2: u20*exp(-(d2 - a23*k3)*t)
  - id: E2-case1-u3
    kind: solution
    where: §2.3.2, case (i), eq. 13
    at: E2
    given: a23*k3 < d2
    u:
      u3: u30*exp(-g3*t)
  - id: E2-case2-u1
    kind: solution
    where: §2.3.2, case (ii), eq. 14
    at: E2
    given: a23*k3 > d2
    u:
      u1: u10*exp(a13*k3*t)
    erratum:
      note: The exponent lacks the term g1, as in eq. 12.
      corrected:
        u:
          u1: u10*exp((g1 + a13*k3)*t)
  - id: E2-case2-u2
    kind: solution
    where: §2.3.2, case (ii), eq. 14
    at: E2
    given: a23*k3 > d2
    u:
      u2: u20*exp((d2 + a23*k3)*t)
    erratum:
      note: The term d2 in the exponent has the wrong sign.
      corrected:
        u:
          u2: u20*exp((a23*k3 - d2)*t)
  - id: E2-case2-u3
    kind: solution
    where: §2.3.2, case (ii), eq. 14
    at: E2
    given: a23*k3 > d2
    u:
      u3: u30*exp(-g3*t)
  - id: E2-case3-u1
    kind: solution
    where: §2.3.2, case (iii), eq. 15
    at: E2
    given: a23*k3 = d2
    u:
      u1: u10*exp(a13*k3*t)
    erratum:
      note: The exponent lacks the term g1, as in eq. 12.
      corrected:
        u:
          u1: u10*exp((g1 + a13*k3)*t)
  - id: E2-case3-u2
    kind: solution
    where: §2.3.2, case (iii), eq. 15
    at: E2
    given: a23*k3 = d2
    u:
      u2: u20
  - id: E2-case3-u3
    kind: solution
    where: §2.3.2, case (iii), eq. 15
    at: E2
    given: a23*k3 = d2
    u:
      u3: u30*exp(-g3*t)
  - id: E2-trajectory-u1-u2
    kind: trajectory
    where: §2.3.2, trajectories
    at: E2
    holds: (u1/u10)^(1/(a13*k3)) = (u2/u20)^(1/(a23*k3 - d2))
    erratum:
      note: The power of u1/u10 lacks the term g1 in its denominator, as in eq. 12.
      corrected:
        holds: (u1/u10)^(1/(g1 + a13*k3)) = (u2/u20)^(1/(a23*k3 - d2))
  - id: E2-trajectory-u2-u3
    kind: trajectory
    where: §2.3.2, trajectories
    at: E2
    holds: (u2/u20)^(1/(a23*k3 - d2)) = (u3/u30)^(-1/g3)

  # §2.3.3 E3
  - id: E3-jacobian
    kind: jacobian
    where: §2.3.3, eq. 16
    at: E3
    free: [k2]
    matrix:
      - [g1 - a12*e2, 0, 0]
      - [0, d2, -a23*k2]
      - [0, 0, g3]
    reading: >-
      The scan has k2, which the paper never defines; eq. 18 has e2 in its place. The slip could be the
      scan's.
    erratum:
      note: The undefined k2 in the equation for u2 should be e2.
      corrected:
        matrix:
          - [g1 - a12*e2, 0, 0]
          - [0, d2, -a23*e2]
          - [0, 0, g3]
  - id: E3-eigenvalues
    kind: eigenvalues
    where: §2.3.3
    at: E3
    values: [g1 - a12*e2, d2, g3]
  - id: E3-two-positive-roots
    kind: spectrum
    where: §2.3.3
    at: E3
    positive: 2
    at_least: true
    reading: >-
      The count is read as a lower bound, since the cases that follow leave the sign of another root open.
  - id: E3-unstable
    kind: stability
    where: §2.3.3
    at: E3
    is: unstable
  - id: E3-case1-u1
    kind: solution
    where: §2.3.3, case (i), eqs. 17-18
    at: E3
    given: g1 < a12*e2
    u:
      u1: u10*exp(-(g1 + a12*e2)*t)
    erratum:
      note: The term g1 in the exponent has the wrong sign.
      corrected:
        u:
          u1: u10*exp((g1 - a12*e2)*t)
  - id: E3-case1-u2
    kind: solution
    where: §2.3.3, case (i), eqs. 17-18
    at: E3
    given: [g1 < a12*e2, d2 != g3]
    u:
      u2: (u20 - u30*A)*exp(d2*t) + A*u30*exp(g3*t)
  - id: E3-case1-u3
    kind: solution
    where: §2.3.3, case (i), eqs. 17-18
    at: E3
    given: g1 < a12*e2
    u:
      u3: u30*exp(g3*t)
  - id: E3-case2-u1
    kind: solution
    where: §2.3.3, case (ii), eq. 19
    at: E3
    given: g1 > a12*e2
    u:
      u1: u10*exp((g1 + a12*e2)*t)
    erratum:
      note: The term a12*e2 in the exponent has the wrong sign.
      corrected:
        u:
          u1: u10*exp((g1 - a12*e2)*t)
  - id: E3-case2-u2
    kind: solution
    where: §2.3.3, case (ii), eq. 19
    at: E3
    given: [g1 > a12*e2, d2 != g3]
    u:
      u2: (u20 - u30*A)*exp(d2*t) + A*u30*exp(g3*t)
  - id: E3-case2-u3
    kind: solution
    where: §2.3.3, case (ii), eq. 19
    at: E3
    given: g1 > a12*e2
    u:
      u3: u30*exp(g3*t)
  - id: E3-case3-u1
    kind: solution
    where: §2.3.3, case (iii), eq. 20
    at: E3
    given: g1 = a12*e2
    u:
      u1: u10
  - id: E3-case3-u2
    kind: solution
    where: §2.3.3, case (iii), eq. 20
    at: E3
    given: [g1 = a12*e2, d2 != g3]
    u:
      u2: (u20 - u30*A)*exp(d2*t) + A*u30*exp(g3*t)
  - id: E3-case3-u3
    kind: solution
    where: §2.3.3, case (iii), eq. 20
    at: E3
    given: g1 = a12*e2
    u:
      u3: u30*exp(g3*t)
  - id: E3-trajectory-u1-u2
    kind: trajectory
    where: §2.3.3, trajectories
    at: E3
    given: d2 != g3
    holds: u2 = (u20 - A*u30)*(u1/u10)^(d2/(g1 - a12*e2)) + u30*A*(u1/u10)^(g3/(g1 - a12*e2))
  - id: E3-trajectory-u2-u3
    kind: trajectory
    where: §2.3.3, trajectories
    at: E3
    given: d2 != g3
    holds: u2 = (u20 - u30*A)*(u3/u30)^(d2/g3) + A*u3
    reading: >-
      After A*u3 the scan runs on with u30 and an unfinished u, then breaks off. That tail is dropped as
      scanning noise.

  # §2.3.4 E4
  - id: E4-jacobian
    kind: jacobian
    where: §2.3.4, eq. 21
    at: E4
    matrix:
      - [delta1 - a12*e2, 0, 0]
      - [0, d2 - a23*k3, a23/a22*(a23*k3 - d2)]
      - [0, 0, -g3]
  - id: delta1-positive
    kind: relation
    where: §2.3.4, eq. 22
    holds: delta1 > 0
  - id: E4-eigenvalues
    kind: eigenvalues
    where: §2.3.4
    at: E4
    values: [delta1 - a12*e2, d2 - a23*k3, -g3]
  - id: E4-u1
    kind: solution
    where: §2.3.4, eqs. 23-24
    at: E4
    u:
      u1: u10*exp((delta1 - a12*e2)*t)
  - id: E4-u2
    kind: solution
    where: §2.3.4, eqs. 23-24
    at: E4
    given: g3 + d2 != a23*k3
    u:
      u2: (u20 - B*u30)*exp((d2 - a23*k3)*t) + B*u30*exp(-g3*t)
  - id: E4-u3
    kind: solution
    where: §2.3.4, eqs. 23-24
    at: E4
    u:
      u3: u30*exp(-g3*t)
  - id: E4-case1-three-negative-roots
    kind: spectrum
    where: §2.3.4, case (i)
    at: E4
    given: [delta1 < a12*e2, d2 < a23*k3]
    negative: 3
    erratum:
      note: >-
        Case (i) never occurs, since d2 < a23*k3 makes the root delta1 - a12*e2 = g1 + a13*k3 +
        a12*N2_bar positive.
      corrected:
        given: d2 < a23*k3
        negative: 2
        positive: 1
  - id: E4-case1-stable
    kind: stability
    where: §2.3.4, case (i)
    at: E4
    given: [delta1 < a12*e2, d2 < a23*k3]
    is: stable
    erratum:
      note: Case (i) never occurs, since d2 < a23*k3 forces delta1 > a12*e2, which makes E4 unstable.
      corrected:
        given: d2 < a23*k3
        is: unstable
  - id: E4-case1-u1
    kind: solution
    where: §2.3.4, case (i), eq. 25
    at: E4
    given: [delta1 < a12*e2, d2 < a23*k3]
    u:
      u1: u10*exp(-(delta1 + a12*e2)*t)
    erratum:
      note: Case (i) never occurs, and the term delta1 in the exponent has the wrong sign.
      corrected:
        given: d2 < a23*k3
        u:
          u1: u10*exp((delta1 - a12*e2)*t)
  - id: E4-case1-u2
    kind: solution
    where: §2.3.4, case (i), eq. 25
    at: E4
    given: [delta1 < a12*e2, d2 < a23*k3, g3 + d2 != a23*k3]
    u:
      u2: (u20 - B*u30)*exp(-(d2 + a23*k3)*t) + B*u30*exp(-g3*t)
    erratum:
      note: Case (i) never occurs, and the term d2 in the first exponent has the wrong sign.
      corrected:
        given: [d2 < a23*k3, g3 + d2 != a23*k3]
        u:
          u2: (u20 - B*u30)*exp((d2 - a23*k3)*t) + B*u30*exp(-g3*t)
  - id: E4-case1-u3
    kind: solution
    where: §2.3.4, case (i), eq. 25
    at: E4
    given: [delta1 < a12*e2, d2 < a23*k3]
    u:
      u3: u30*exp(-g3*t)
    erratum:
      note: Case (i) never occurs; the formula is right once the condition on delta1 is dropped.
      corrected:
        given: d2 < a23*k3
  - id: E4-case2-neutral
    kind: stability
    where: §2.3.4, case (ii)
    at: E4
    given: [delta1 = a12*e2, d2 < a23*k3]
    is: neutral
    erratum:
      note: Case (ii) never occurs, since d2 < a23*k3 forces delta1 > a12*e2, which makes E4 unstable.
      corrected:
        given: d2 < a23*k3
        is: unstable
  - id: E4-case2-u1
    kind: solution
    where: §2.3.4, case (ii), eq. 26
    at: E4
    given: [delta1 = a12*e2, d2 < a23*k3]
    u:
      u1: u10
    erratum:
      note: Case (ii) never occurs; where d2 < a23*k3, u1 grows as in eq. 23.
      corrected:
        given: d2 < a23*k3
        u:
          u1: u10*exp((delta1 - a12*e2)*t)
  - id: E4-case2-u2
    kind: solution
    where: §2.3.4, case (ii), eq. 26
    at: E4
    given: [delta1 = a12*e2, d2 < a23*k3, g3 + d2 != a23*k3]
    u:
      u2: (u20 - B*u30)*exp(-(d2 + a23*k3)*t) + B*u30*exp(-g3*t)
    erratum:
      note: Case (ii) never occurs, and the term d2 in the first exponent has the wrong sign.
      corrected:
        given: [d2 < a23*k3, g3 + d2 != a23*k3]
        u:
          u2: (u20 - B*u30)*exp((d2 - a23*k3)*t) + B*u30*exp(-g3*t)
  - id: E4-case2-u3
    kind: solution
    where: §2.3.4, case (ii), eq. 26
    at: E4
    given: [delta1 = a12*e2, d2 < a23*k3]
    u:
      u3: u30*exp(-g3*t)
    erratum:
      note: Case (ii) never occurs; the formula is right once the condition on delta1 is dropped.
      corrected:
        given: d2 < a23*k3
  - id: E4-case3-neutral
    kind: stability
    where: §2.3.4, case (iii)
    at: E4
    given: [delta1 < a12*e2, d2 = a23*k3]
    is: neutral
    erratum:
      note: Case (iii) never occurs, since d2 = a23*k3 forces delta1 > a12*e2, which makes E4 unstable.
      corrected:
        given: d2 = a23*k3
        is: unstable
  - id: E4-case3-u1
    kind: solution
    where: §2.3.4, case (iii), eq. 27
    at: E4
    given: [delta1 < a12*e2, d2 = a23*k3]
    u:
      u1: u10*exp(-(delta1 + a12*e2)*t)
    erratum:
      note: Case (iii) never occurs, and the term delta1 in the exponent has the wrong sign.
      corrected:
        given: d2 = a23*k3
        u:
          u1: u10*exp((delta1 - a12*e2)*t)
  - id: E4-case3-u2
    kind: solution
    where: §2.3.4, case (iii), eq. 27
    at: E4
    given: [delta1 < a12*e2, d2 = a23*k3]
    u:
      u2: u20
    erratum:
      note: Case (iii) never occurs; the formula is right once the condition on delta1 is dropped.
      corrected:
        given: d2 = a23*k3
  - id: E4-case3-u3
    kind: solution
    where: §2.3.4, case (iii), eq. 27
    at: E4
    given: [delta1 < a12*e2, d2 = a23*k3]
    u:
      u3: u30*exp(-g3*t)
    erratum:
      note: Case (iii) never occurs; the formula is right once the condition on delta1 is dropped.
      corrected:
        given: d2 = a23*k3
  - id: E4-case4-neutral
    kind: stability
    where: §2.3.4, case (iv)
    at: E4
    given: [delta1 = a12*e2, d2 = a23*k3]
    is: neutral
    erratum:
      note: Case (iv) never occurs, since d2 = a23*k3 forces delta1 > a12*e2, which makes E4 unstable.
      corrected:
        given: d2 = a23*k3
        is: unstable
  - id: E4-case4-u1
    kind: solution
    where: §2.3.4, case (iv), eq. 28
    at: E4
    given: [delta1 = a12*e2, d2 = a23*k3]
    u:
      u1: u10
    erratum:
      note: Case (iv) never occurs; where d2 = a23*k3, u1 grows as in eq. 23.
      corrected:
        given: d2 = a23*k3
        u:
          u1: u10*exp((delta1 - a12*e2)*t)
  - id: E4-case4-u2
    kind: solution
    where: §2.3.4, case (iv), eq. 28
    at: E4
    given: [delta1 = a12*e2, d2 = a23*k3]
    u:
      u2: u20
    erratum:
      note: Case (iv) never occurs; the formula is right once the condition on delta1 is dropped.
      corrected:
        given: d2 = a23*k3
  - id: E4-case4-u3
    kind: solution
    where: §2.3.4, case (iv), eq. 28
    at: E4
    given: [delta1 = a12*e2, d2 = a23*k3]
    u:
      u3: u30*exp(-g3*t)
    erratum:
      note: Case (iv) never occurs; the formula is right once the condition on delta1 is dropped.
      corrected:
        given: d2 = a23*k3
  - id: E4-case5-unstable
    kind: stability
    where: §2.3.4, case (v)
    at: E4
    given: [delta1 > a12*e2, d2 > a23*k3]
    is: unstable
  - id: E4-case5-u1
    kind: solution
    where: §2.3.4, case (v), eq. 29
    at: E4
    given: [delta1 > a12*e2, d2 > a23*k3]
    u:
      u1: u10*exp((delta1 + a12*e2)*t)
    erratum:
      note: The term a12*e2 in the exponent has the wrong sign; eq. 23 has it right.
      corrected:
        u:
          u1: u10*exp((delta1 - a12*e2)*t)
  - id: E4-case5-u2
    kind: solution
    where: §2.3.4, case (v), eq. 29
    at: E4
    given: [delta1 > a12*e2, d2 > a23*k3, g3 + d2 != a23*k3]
    u:
      u2: (u20 - B*u30)*exp((d2 + a23*k3)*t) + B*u30*exp(-g3*t)
    erratum:
      note: The term a23*k3 in the first exponent has the wrong sign; eq. 23 has it right.
      corrected:
        u:
          u2: (u20 - B*u30)*exp((d2 - a23*k3)*t) + B*u30*exp(-g3*t)
  - id: E4-case5-u3
    kind: solution
    where: §2.3.4, case (v), eq. 29
    at: E4
    given: [delta1 > a12*e2, d2 > a23*k3]
    u:
      u3: u30*exp(-g3*t)
  - id: E4-case6-unstable
    kind: stability
    where: §2.3.4, case (vi)
    at: E4
    given: [delta1 > a12*e2, d2 > a23*k3]
    is: unstable
    reading: &case6-reading >-
      In the source, case (vi) has the same conditions and formulas as case (v), under its own equation
      number.
  - id: E4-case6-u1
    kind: solution
    where: §2.3.4, case (vi), eq. 30
    at: E4
    given: [delta1 > a12*e2, d2 > a23*k3]
    u:
      u1: u10*exp((delta1 + a12*e2)*t)
    reading: *case6-reading
    erratum:
      note: The term a12*e2 in the exponent has the wrong sign; eq. 23 has it right.
      corrected:
        u:
          u1: u10*exp((delta1 - a12*e2)*t)
  - id: E4-case6-u2
    kind: solution
    where: §2.3.4, case (vi), eq. 30
    at: E4
    given: [delta1 > a12*e2, d2 > a23*k3, g3 + d2 != a23*k3]
    u:
      u2: (u20 - B*u30)*exp((d2 + a23*k3)*t) + B*u30*exp(-g3*t)
    reading: *case6-reading
    erratum:
      note: The term a23*k3 in the first exponent has the wrong sign; eq. 23 has it right.
      corrected:
        u:
          u2: (u20 - B*u30)*exp((d2 - a23*k3)*t) + B*u30*exp(-g3*t)
  - id: E4-case6-u3
    kind: solution
    where: §2.3.4, case (vi), eq. 30
    at: E4
    given: [delta1 > a12*e2, d2 > a23*k3]
    u:
      u3: u30*exp(-g3*t)
    reading: *case6-reading
  - id: E4-case7a-unstable
    kind: stability
    where: §2.3.4, case (vii), first alternative
    at: E4
    given: [delta1 < a12*e2, d2 > a23*k3]
    is: unstable
  - id: E4-case7b-unstable
    kind: stability
    where: §2.3.4, case (vii), second alternative
    at: E4
    given: [delta1 = a12*e2, d2 > a23*k3]
    is: unstable
  - id: E4-case7c-unstable
    kind: stability
    where: §2.3.4, case (vii), third alternative
    at: E4
    given: [delta1 > a12*e2, d2 < a23*k3]
    is: unstable
  - id: E4-case7d-unstable
    kind: stability
    where: §2.3.4, case (vii), fourth alternative
    at: E4
    given: [delta1 > a12*e2, d2 = a23*k3]
    is: unstable
  - id: E4-trajectory-u1-u2
    kind: trajectory
    where: §2.3.4, trajectories
    at: E4
    given: g3 + d2 != a23*k3
    holds: u2 = (u20 - B*u30)*(u1/u10)^((d2 - a23*k3)/(delta1 - a12*e2)) + B*u30*(u1/u10)^(g3/(a12*e2 - delta1))
  - id: E4-trajectory-u2-u3
    kind: trajectory
    where: §2.3.4, trajectories
    at: E4
    given: g3 + d2 != a23*k3
    holds: u2 = (u20 - B*u30)*(u3/u30)^((a23*k3 - d2)/g3) + B*u30*(u1/u10)^(g3/(a12*e2 - delta1))
    reading: >-
      The last term is as scanned. It repeats that of the u1-u2 trajectory, where the scan starts to loop, so
      the paper may print a term in u3 instead.
  - id: E4-trajectory-remainder
    kind: unchecked
    where: §2.3.4, trajectories
    reason: >-
      After the second trajectory the scan repeats fragments of it, some with u3 on the left, and breaks off.
      No further formula can be recovered.

  # §3 Global stability
  - id: L-positive
    kind: relation
    where: §3, eq. 31
    at: E4
    free: [l1]
    define: &lyapunov
      L: &L N2 - N2_bar - N2_bar*ln(N2/N2_bar) + l1*(N3 - N3_bar - N3_bar*ln(N3/N3_bar))
    given: [N2_bar > 0, N2 != N2_bar or N3 != N3_bar]
    holds: L > 0
    reading: >-
      No inequality is printed; it is implied by calling L a Liapunov function of N2 and N3. It is read in
      those two states, where the logarithm is real.
  - id: dL-chain-rule
    kind: lyapunov_derivative
    where: §3, eq. 32
    at: E4
    free: [l1]
    define: *lyapunov
    function: L
    derivative: (N2 - N2_bar)/N2*dot(N2) + l1*(N3 - N3_bar)/N3*dot(N3)
  - id: dL-substituted
    kind: lyapunov_derivative
    where: §3, first line after eq. 32
    at: E4
    free: [l1]
    define: *lyapunov
    function: L
    derivative: (N2 - N2_bar)*(-d2 - a22*N2 + a23*N3) + l1*(N3 - N3_bar)*(g3 - a33*N3)
  - id: dL-quadratic-form
    kind: lyapunov_derivative
    where: §3, second line after eq. 32
    at: E4
    free: [l1]
    define: *lyapunov
    function: L
    derivative: -a22*(N2 - N2_bar)^2 + a23*(N2 - N2_bar)*(N3 - N3_bar) + l1*(-a33*(N3 - N3_bar)^2)
  - id: l1-positive
    kind: relation
    where: §3, before eq. 33
    define:
      l1: &l1 a23^2/(4*a22*a33)
    holds: l1 > 0
  - id: dL-perfect-square
    kind: lyapunov_derivative
    where: §3, eq. 33
    at: E4
    define:
      L: *L
      l1: *l1
    function: L
    derivative: -(sqrt(a22)*(N2 - N2_bar) + a23/(2*sqrt(a22))*(N3 - N3_bar))^2
    reading: The plus sign inside the square is as scanned, and could be the scan's.
    erratum:
      note: >-
        The two terms inside the square should be subtracted, to give the positive cross term of the
        line before.
      corrected:
        derivative: -(sqrt(a22)*(N2 - N2_bar) - a23/(2*sqrt(a22))*(N3 - N3_bar))^2
  - id: dL-negative
    kind: relation
    where: §3, eq. 33
    at: E4
    given: N2 != N2_bar or N3 != N3_bar
    holds: -(sqrt(a22)*(N2 - N2_bar) + a23/(2*sqrt(a22))*(N3 - N3_bar))^2 < 0
    reading: The strict inequality is read as claimed away from the equilibrium values of N2 and N3.
    erratum:
      note: >-
        With either sign inside it, the square vanishes on a whole line through (N2_bar, N3_bar), so
        dL/dt is only non-positive.
      corrected:
        holds: -(sqrt(a22)*(N2 - N2_bar) - a23/(2*sqrt(a22))*(N3 - N3_bar))^2 <= 0
  - id: E4-globally-stable
    kind: global_stability
    where: §3, theorem
    at: E4
    uses:
      - L-positive
      - dL-chain-rule
      - dL-substituted
      - dL-quadratic-form
      - l1-positive
      - dL-perfect-square
      - dL-negative
    reading: >-
      The theorem is printed without conditions. It also fails if E4 is required to have a positive N2.
    erratum:
      note: >-
        E4 is unstable for all parameters, and a positive N1, which L leaves out, grows at least as fast
        as exp(g1*t).
      corrected:
        kind: stability
        is: unstable

  # §5 Observations on the numerical examples
  - id: fig1-g1-least
    kind: relation
    where: §5, case 1, Figure 1
    run: fig1
    holds: g1 < g3
    reading: Only g1 and g3 are compared, since d2 is a death rate.
  - id: fig1-crossing-N1-N2
    kind: run_crossing
    where: §5, case 1, Figure 1
    run: fig1
    between: [N1, N2]
    time: 0.72
    leader: N2
  - id: fig1-crossing-N1-N3
    kind: run_crossing
    where: §5, case 1, Figure 1
    run: fig1
    between: [N1, N3]
    time: 0.1
    leader: N3
  - id: fig1-crossing-N2-N3
    kind: run_crossing
    where: §5, case 1, Figure 1
    run: fig1
    between: [N2, N3]
    time: 2.23
    leader: N2
    reading: >-
      The plot is missing from the source. The printed time is within 1% of the computed one, and may
      have been read off the plot.
    erratum:
      note: With the values in the caption, N3 overtakes N2 at t = 2.25.
      corrected:
        time: 2.25
  - id: fig2-a33-highest
    kind: relation
    where: §5, case 2, Figure 2
    run: fig2
    holds: a33 > a22
  - id: fig2-crossing-N1-N3
    kind: run_crossing
    where: §5, case 2, Figure 2
    run: fig2
    between: [N1, N3]
    time: 0.1
    leader: N3
  - id: fig2-a13-near-a23
    kind: unchecked
    where: §5, case 2, Figure 2
    reason: The paper gives no measure of how close a13 and a23 are meant to be.
  - id: fig3-a22-highest
    kind: relation
    where: §5, case 3, Figure 3
    run: fig3
    holds: a22 > a33
  - id: fig3-crossing-N1-N3
    kind: run_crossing
    where: §5, case 3, Figure 3
    run: fig3
    between: [N1, N3]
    time: 0.2
    leader: N3
  - id: fig4-a13-equals-a22
    kind: relation
    where: §5, case 4, Figure 4
    run: fig4
    holds: a13 = a22
  - id: fig4-crossing-N1-N3
    kind: run_crossing
    where: §5, case 4, Figure 4
    run: fig4
    between: [N1, N3]
    time: 2.1
    leader: N3
  - id: fig4-N2-starts-least
    kind: run_state
    where: §5, case 4, Figure 4
    run: fig4
    time: 0
    holds: N2 < N1 and N2 < N3
  - id: fig5-starts-increasing
    kind: run_state
    where: §5, case 5, Figure 5
    run: fig5
    time: 0
    holds: N1 < N2 < N3
  - id: fig5-a22-equals-a23
    kind: relation
    where: §5, case 5, Figure 5
    run: fig5
    holds: a22 = a23
  - id: fig5-crossing-N1-N2
    kind: run_crossing
    where: §5, case 5, Figure 5
    run: fig5
    between: [N1, N2]
    time: 4.42
    leader: N2
    reading: &fig5-reading >-
      The two times are paired with the second and third species in the order printed. Exchanged, they
      are close to the computed ones, but still off by 0.08 and 0.03.
    erratum:
      note: >-
        With the values in the caption, N1 overtakes N2 at t = 2.48, so the two printed times appear to
        be exchanged.
      corrected:
        time: 2.48
  - id: fig5-crossing-N1-N3
    kind: run_crossing
    where: §5, case 5, Figure 5
    run: fig5
    between: [N1, N3]
    time: 2.56
    leader: N3
    reading: *fig5-reading
    erratum:
      note: >-
        With the values in the caption, N1 overtakes N3 at t = 4.39, so the two printed times appear to
        be exchanged.
      corrected:
        time: 4.39
  - id: fig6-starts-equal
    kind: run_state
    where: §5, case 6, Figure 6
    run: fig6
    time: 0
    holds: N1 = N2 = N3
  - id: fig6-a22-highest
    kind: relation
    where: §5, case 6, Figure 6
    run: fig6
    holds: a22 > a33
  - id: fig6-a12-equals-a13
    kind: relation
    where: §5, case 6, Figure 6
    run: fig6
    holds: a12 = a13

  # §6 Conclusion
  - id: E4-conditionally-stable
    kind: stability
    where: §6, and the opening of §3
    at: E4
    for: some
    is: stable
    reading: >-
      The opening of §3 has no qualifier, but refers back to the cases of §2.3.4, so it is read as §6 puts it.
    erratum:
      note: >-
        No parameters make E4 stable, since one of the roots delta1 - a12*e2 and d2 - a23*k3 is always
        positive.
      corrected:
        for: all
        is: unstable
