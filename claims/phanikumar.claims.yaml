format: 1
paper:
  title: A Three Species Ecosystem Consisting of a Prey, Predator and a Host Commensal to the Prey
  authors: [N. Phani Kumar, N. Ch. Pattabhiramacharyulu]
  note: >-
    A model-labelled transcription of OCR text, not compared with the publisher's copy.
    Parameters called non-negative are taken as positive. So are the initial perturbations, which
    the paper treats as population sizes. The text shows no year, venue, DOI or figures.
    E1 to E8 are the states (i) to (viii) of §4. A remark in §7 that depends on a figure's
    unprinted rates is read as holding for some rates.
model:
  equations:
    N1: a11*N1*(K1 - N1 - P*N2 + C*N3)
    N2: a22*N2*(K2 - N2 + Q*N1)
    N3: a33*N3*(K3 - N3)
  parameters:
    positive: [a11, a22, a33, K1, K2, K3, C, P, Q]
  perturbations: {u1: u10, u2: u20, u3: u30}
  assume: [u10 > 0, u20 > 0, u30 > 0]
define:
  # §2, solved for the rates that equations 1 to 3 do not use
  a1: K1*a11
  a2: K2*a22
  a3: K3*a33
  a21: Q*a22
  # §5.5 (the number, not the matrix of eq. 13)
  A: K1 + C*K3 - P*K2
  # §5.7
  alpha1: a11*(K1 - P*K2)/(1 + P*Q)
  beta1: a22*(K2 + Q*K1)/(1 + P*Q)
  # §5.8
  alpha: a11*(K1 + C*K3 - P*K2)/(1 + P*Q)
  beta: a22*(Q*K1 + K2 + Q*C*K3)/(1 + P*Q)
points:
  E1: [0, 0, 0]
  E2: [0, 0, K3]
  E3: [0, K2, 0]
  E4: [K1, 0, 0]
  E5: [0, K2, K3]
  E6: [K1 + C*K3, 0, K3]
  E7: [(K1 - P*K2)/(1 + P*Q), (Q*K1 + K2)/(1 + P*Q), 0]
  E8: [(K1 - P*K2 + C*K3)/(1 + P*Q), (Q*K1 + K2 + Q*C*K3)/(1 + P*Q), K3]
claims:
  # §1 Summary of stability: five states are listed as the only exceptions
  - id: E1-summary-unstable
    kind: stability
    where: §1, item i
    at: E1
    is: unstable
  - id: E2-summary-unstable
    kind: stability
    where: §1, item ii
    at: E2
    is: unstable
  - id: E4-summary-unstable
    kind: stability
    where: §1, item iii
    at: E4
    is: unstable
  - id: E3-summary-unstable
    kind: stability
    where: §1, item iv
    at: E3
    is: unstable
  - id: E6-summary-unstable
    kind: stability
    where: §1, item v
    at: E6
    is: unstable
  - id: E5-summary-stable
    kind: stability
    where: §1
    at: E5
    for: some
    is: stable
    reading: >-
      The summary counts every state outside its list as stable, just after mentioning criteria
      for stability. §5.5 gives one for this state, so it is read as stable for some rates.
  - id: E7-summary-stable
    kind: stability
    where: §1
    at: E7
    given: K1 > P*K2
    for: some
    is: stable
    reading: >-
      The summary counts every state outside its list as stable, and this one is not listed. As
      for E5, that is read as stable for some rates.
    erratum:
      note: >-
        The list of unstable states leaves out the host-free state, which always has the positive
        root K3*a33, as §5.7 itself finds.
      corrected:
        is: unstable
        for: all
  - id: E8-summary-stable
    kind: stability
    where: §1
    at: E8
    given: K1 + C*K3 > P*K2
    is: stable
    reading: The summary calls every state outside its list stable, and this one is not listed.

  # §4 Equilibrium states
  - id: eight-equilibria
    kind: equilibria
    where: §4
    points: [E1, E2, E3, E4, E5, E6, E7, E8]
  - id: E1-equilibrium
    kind: equilibrium
    where: §4, eq. 4
    at: E1
  - id: E2-equilibrium
    kind: equilibrium
    where: §4, eq. 5
    at: E2
  - id: E3-equilibrium
    kind: equilibrium
    where: §4, eq. 6
    at: E3
  - id: E4-equilibrium
    kind: equilibrium
    where: §4, eq. 7
    at: E4
  - id: E5-equilibrium
    kind: equilibrium
    where: §4, eq. 8
    at: E5
  - id: E6-equilibrium
    kind: equilibrium
    where: §4, eq. 9
    at: E6
  - id: E7-equilibrium
    kind: equilibrium
    where: §4, eq. 10
    at: E7
    given: K1 > P*K2
  - id: E7-exists
    kind: feasible
    where: §4, eq. 10
    at: E7
    iff: K1 > P*K2
    reading: Worded as a necessary condition, and read as the exact condition for existence.
  - id: E8-equilibrium
    kind: equilibrium
    where: §4, eq. 11
    at: E8
    given: K1 + C*K3 > P*K2
  - id: E8-exists
    kind: feasible
    where: §4, eq. 11
    at: E8
    iff: K1 + C*K3 > P*K2
    reading: Worded as a necessary condition, and read as the exact condition for existence.

  # §5 Linearisation
  - id: jacobian
    kind: jacobian
    where: §5, eq. 13
    matrix:
      - [K1*a11 - 2*a11*N1_bar - P*a11*N2_bar + C*a11*N3_bar, -P*a11*N1_bar, C*a11*N1_bar]
      - [Q*a22*N2_bar, K2*a22 - 2*a22*N2_bar + Q*a22*N1_bar, 0]
      - [0, 0, K3*a33 - 2*a33*N3_bar]

  # §5.1 All three species absent
  - id: E1-jacobian
    kind: jacobian
    where: §5.1
    at: E1
    matrix:
      - [K1*a11, 0, 0]
      - [0, K2*a22, 0]
      - [0, 0, K3*a33]
  - id: E1-eigenvalues
    kind: eigenvalues
    where: §5.1
    at: E1
    values: [K1*a11, K2*a22, K3*a33]
  - id: E1-root-count
    kind: spectrum
    where: §5.1
    at: E1
    positive: 3
  - id: E1-unstable
    kind: stability
    where: §5.1
    at: E1
    is: unstable
    uses: [E1-eigenvalues, E1-root-count]
  - id: E1-u1
    kind: solution
    where: §5.1, eq. 14
    at: E1
    u:
      u1: u10*exp(K1*a11*t)
  - id: E1-u2
    kind: solution
    where: §5.1, eq. 14
    at: E1
    u:
      u2: u20*exp(K2*a22*t)
  - id: E1-u3
    kind: solution
    where: §5.1, eq. 14
    at: E1
    u:
      u3: u30*exp(K3*a33*t)
  - id: E1-trajectory-u1-u2
    kind: trajectory
    where: §5.1, trajectories
    at: E1
    holds: (u1/u10)^(K2*a22) = (u2/u20)^(K1*a11)
  - id: E1-trajectory-u2-u3
    kind: trajectory
    where: §5.1, trajectories
    at: E1
    holds: (u2/u20)^(K3*a33) = (u3/u30)^(K2*a22)
  - id: E1-trajectory-chain-u1-u2
    kind: trajectory
    where: §5.1, trajectories
    at: E1
    holds: (u1/u10)^(1/a1) = (u2/u20)^(1/a2)
  - id: E1-trajectory-chain-u2-u3
    kind: trajectory
    where: §5.1, trajectories
    at: E1
    holds: (u2/u20)^(1/a2) = (u3/u30)^(1/a3)

  # §5.2 Host alone
  - id: E2-jacobian
    kind: jacobian
    where: §5.2
    at: E2
    matrix:
      - [a11*(K1 + C*K3), 0, 0]
      - [0, K2*a22, 0]
      - [0, 0, -K3*a33]
  - id: E2-eigenvalues
    kind: eigenvalues
    where: §5.2
    at: E2
    values: [a11*(K1 + C*K3), K2*a22, -K3*a33]
  - id: E2-unstable
    kind: stability
    where: §5.2
    at: E2
    is: unstable
    uses: [E2-eigenvalues]
  - id: E2-u1
    kind: solution
    where: §5.2, eq. 15
    at: E2
    u:
      u1: u10*exp(a11*(K1 + C*K3)*t)
  - id: E2-u2
    kind: solution
    where: §5.2, eq. 15
    at: E2
    u:
      u2: u20*exp(K2*a22*t)
  - id: E2-u3
    kind: solution
    where: §5.2, eq. 15
    at: E2
    u:
      u3: u30*exp(-K3*a33*t)
  - id: E2-trajectory-u1-u2
    kind: trajectory
    where: §5.2, trajectories
    at: E2
    holds: ((u1/u10)^(K2*a22))^(K3*a33) = ((u2/u20)^(a11*(K1 + C*K3)))^(K3*a33)
    reading: >-
      The whole equation is printed inside a bracket with an exponent, which is applied to each
      side.
  - id: E2-trajectory-u2-u3
    kind: trajectory
    where: §5.2, trajectories
    at: E2
    holds: ((u30/u3)^(K2*a22))^(a11*(K1 + C*K3)) = ((u2/u20)^(K3*a33))^(a11*(K1 + C*K3))
    reading: >-
      The whole equation is printed inside a bracket with an exponent, which is applied to each
      side.
  - id: E2-trajectory-chain-u1-u2
    kind: trajectory
    where: §5.2, trajectories
    at: E2
    holds: (u1/u10)^(1/a1) = (u2/u20)^((1 + C*K3/K1)/a2)
    reading: Lower-case k1 in the text is read as a capital.
  - id: E2-trajectory-chain-u2-u3
    kind: trajectory
    where: §5.2, trajectories
    at: E2
    holds: (u2/u20)^((1 + C*K3/K1)/a2) = (u3/u30)^((1 + C*K3/K1)/a3)
    reading: >-
      Lower-case c, k1 and k3 in the text are read as capitals. The scan may have lost a minus
      sign.
    erratum:
      note: The host perturbation decays, so its exponent needs a minus sign.
      corrected:
        holds: (u2/u20)^((1 + C*K3/K1)/a2) = (u3/u30)^(-(1 + C*K3/K1)/a3)

  # §5.3 Predator alone
  - id: E3-jacobian
    kind: jacobian
    where: §5.3
    at: E3
    matrix:
      - [a11*(K1 - P*K2), 0, 0]
      - [Q*K2*a22, -K2*a22, 0]
      - [0, 0, K3*a33]
  - id: E3-eigenvalues
    kind: eigenvalues
    where: §5.3
    at: E3
    values: [-a11*(P*K2 - K1), -K2*a22, K3*a33]
  - id: E3-root-count
    kind: spectrum
    where: §5.3
    at: E3
    positive: 1
    at_least: true
    reading: >-
      One positive root is given as the reason for instability, so it is read as at least one.
  - id: E3-unstable
    kind: stability
    where: §5.3
    at: E3
    is: unstable
    uses: [E3-eigenvalues, E3-root-count]
  - id: E3-u1
    kind: solution
    where: §5.3, eq. 16
    at: E3
    u:
      u1: u10*exp(-a11*(P*K2 - K1)*t)
  - id: E3-u2
    kind: solution
    where: §5.3, eq. 16
    at: E3
    u:
      u2: >-
        Q*K2*a22*u10/(K1*a11 + K2*(a22 - P*a11))*exp(-a11*(P*K2 - K1)*t) + (u20 -
        Q*K2*a22*u10/(K1*a11 + K2*(a22 - P*a11)))*exp(-K2*a22*t)
  - id: E3-u3
    kind: solution
    where: §5.3, eq. 16
    at: E3
    u:
      u3: u30*exp(K3*a33*t)
  - id: E3-caseA-u1
    kind: solution
    where: §5.3, case A
    at: E3
    given: [P*K2 - K1 > 0, K1/K2 = P - a22/a11]
    u:
      u1: u10*exp(-K2*a22*t)
  - id: E3-caseA-u2
    kind: solution
    where: §5.3, case A
    at: E3
    given: [P*K2 - K1 > 0, K1/K2 = P - a22/a11]
    u:
      u2: u20*exp(-K2*a22*t)
    erratum:
      note: In this case two roots coincide, so the solution gains a term in t*exp(-K2*a22*t).
      corrected:
        u:
          u2: (u20 + Q*K2*a22*u10*t)*exp(-K2*a22*t)
  - id: E3-caseA-u3
    kind: solution
    where: §5.3, case A
    at: E3
    given: [P*K2 - K1 > 0, K1/K2 = P - a22/a11]
    u:
      u3: u30*exp(K3*a33*t)
  - id: E3-caseB-u1
    kind: solution
    where: §5.3, case B
    at: E3
    given: P*K2 - K1 = 0
    u:
      u1: u10
  - id: E3-caseB-u2
    kind: solution
    where: §5.3, case B
    at: E3
    given: P*K2 - K1 = 0
    u:
      u2: Q*K2*a22*u10/(K1*a11 + K2*(a22 - P*a11))*(1 - exp(-K2*a22*t)) + u20*exp(-K2*a22*t)
  - id: E3-caseB-u3
    kind: solution
    where: §5.3, case B
    at: E3
    given: P*K2 - K1 = 0
    u:
      u3: u30*exp(K3*a33*t)
  - id: E3-caseA-trajectory-u1-u3
    kind: trajectory
    where: §5.3, case A, trajectories
    at: E3
    given: P*K2 - K1 > 0
    holds: (u1/u10)^(K3*a33)*(u3/u30)^(a11*(P*K2 - K1)) = 1
    reading: For the trajectories, case A is restated with its inequality alone.
  - id: E3-caseA-trajectory-u2-u3
    kind: trajectory
    where: §5.3, case A, trajectories
    at: E3
    given: P*K2 - K1 > 0
    holds: >-
      u2 = Q*K2*a22/(K2*a22 - a11*(P*K2 - K1)) + (u20 - Q*K2*a22*u10/(K2*a22 - a11*(P*K2 -
      K1)))*(u3/u30)^(-K2*a22/(K3*a33))
    reading: For the trajectories, case A is restated with its inequality alone.
    erratum:
      note: The first term lacks the factor u1 that it has in eq. 16, here written through u3.
      corrected:
        holds: >-
          u2 = Q*K2*a22*u10/(K2*a22 - a11*(P*K2 - K1))*(u3/u30)^(-a11*(P*K2 - K1)/(K3*a33)) + (u20
          - Q*K2*a22*u10/(K2*a22 - a11*(P*K2 - K1)))*(u3/u30)^(-K2*a22/(K3*a33))
  - id: E3-caseB-trajectory-u1
    kind: trajectory
    where: §5.3, case B, trajectories
    at: E3
    given: P*K2 - K1 = 0
    holds: (u1/u10)^(K3*a33) = 1
    reading: Lower-case k3 in the text is read as a capital.
  - id: E3-caseB-trajectory-u2-u3
    kind: trajectory
    where: §5.3, case B, trajectories
    at: E3
    given: P*K2 - K1 = 0
    holds: u2 = Q + (u20 - Q*u10)*(u3/u30)^(-K2*a22/K3)
    reading: >-
      Lower-case k2 and k3 in the text are read as capitals. The scan may have lost a33 from the
      exponent, and u10 from the first term.
    erratum:
      note: The first term lacks u10, and the exponent's denominator lacks a33.
      corrected:
        holds: u2 = Q*u10 + (u20 - Q*u10)*(u3/u30)^(-K2*a22/(K3*a33))

  # §5.4 Prey alone
  - id: E4-jacobian
    kind: jacobian
    where: §5.4
    at: E4
    matrix:
      - [-K1*a11, -P*a11*K1, C*a11*K1]
      - [0, a22*(K2 + Q*K1), 0]
      - [0, 0, K3*a33]
  - id: E4-eigenvalues
    kind: eigenvalues
    where: §5.4
    at: E4
    values: [-K1*a11, a22*(K2 + Q*K1), K3*a33]
  - id: E4-root-count
    kind: spectrum
    where: §5.4
    at: E4
    positive: 2
  - id: E4-unstable
    kind: stability
    where: §5.4
    at: E4
    is: unstable
    uses: [E4-eigenvalues, E4-root-count]
  - id: E4-u1
    kind: solution
    where: §5.4, eq. 17
    at: E4
    u:
      u1: >-
        u10 + u20*P/(a22*(K2 + Q*K1) + K1*a11)*(1 - exp(a22*(K2 + Q*K1)*t)) + u30*C*K1*a11/(K3*a33
        + K1*a11)*(exp(K3*a33*t) - 1)
    erratum:
      note: >-
        The constant terms should decay as exp(-K1*a11*t), and the u20 term lacks the factor
        K1*a11.
      corrected:
        u:
          u1: >-
            u10*exp(-K1*a11*t) + u20*P*K1*a11/(a22*(K2 + Q*K1) + K1*a11)*(exp(-K1*a11*t) -
            exp(a22*(K2 + Q*K1)*t)) + u30*C*K1*a11/(K3*a33 + K1*a11)*(exp(K3*a33*t) -
            exp(-K1*a11*t))
  - id: E4-u2
    kind: solution
    where: §5.4, eq. 17
    at: E4
    u:
      u2: u20*exp(a22*(K2 + Q*K1)*t)
  - id: E4-u3
    kind: solution
    where: §5.4, eq. 17
    at: E4
    u:
      u3: u30*exp(K3*a33*t)
  - id: E4-trajectory-u2-u3
    kind: trajectory
    where: §5.4, trajectories
    at: E4
    holds: (u2/u20)^(K3*a33) = (u3/u30)^(a22*(Q*K1 + K2))
  - id: E4-trajectory-u1
    kind: trajectory
    where: §5.4, trajectories
    at: E4
    holds: >-
      u1 = u10 + u20*P/(a22*(K2 + Q*K1) + a11*K1)*(1 - u2/u20) + u30*C*K1*a11/(K3*a33 +
      K1*a11)*(u3/u30 - 1)
    erratum:
      note: >-
        As in eq. 17, the constant terms should decay, and the u20 term lacks the factor K1*a11.
      corrected:
        define:
          decay: (u3/u30)^(-K1*a11/(K3*a33))
        holds: >-
          u1 = u10*decay + u20*P*K1*a11/(a22*(K2 + Q*K1) + K1*a11)*(decay - u2/u20) +
          u30*C*K1*a11/(K3*a33 + K1*a11)*(u3/u30 - decay)

  # §5.5 Prey absent
  - id: E5-jacobian
    kind: jacobian
    where: §5.5
    at: E5
    matrix:
      - [a11*(K1 - P*K2 + C*K3), 0, 0]
      - [Q*a22*K2, -K2*a22, 0]
      - [0, 0, -K3*a33]
  - id: E5-eigenvalues
    kind: eigenvalues
    where: §5.5
    at: E5
    values: [a11*(K1 - P*K2 + C*K3), -K2*a22, -K3*a33]
  - id: E5-caseA-root-count
    kind: spectrum
    where: §5.5, case A
    at: E5
    given: K1 + C*K3 > P*K2
    positive: 1
  - id: E5-caseA-unstable
    kind: stability
    where: §5.5, case A
    at: E5
    given: K1 + C*K3 > P*K2
    is: unstable
    uses: [E5-eigenvalues, E5-caseA-root-count]
  - id: E5-caseB-root-count
    kind: spectrum
    where: §5.5, case B
    at: E5
    given: K1 + C*K3 < P*K2
    negative: 3
  - id: E5-caseB-stable
    kind: stability
    where: §5.5, case B
    at: E5
    given: K1 + C*K3 < P*K2
    is: stable
    uses: [E5-eigenvalues, E5-caseB-root-count]
  - id: E5-caseA-u1
    kind: solution
    where: §5.5, case A, eq. 18
    at: E5
    given: K1 + C*K3 > P*K2
    u:
      u1: u10*exp((K1 + C*K3 - P*K2)*t)
    erratum:
      note: The exponent lacks the factor a11 of the root.
      corrected:
        u:
          u1: u10*exp(a11*A*t)
  - id: E5-caseA-u2
    kind: solution
    where: §5.5, case A, eq. 18
    at: E5
    given: K1 + C*K3 > P*K2
    u:
      u2: >-
        u20*Q*a22/(K1 + C*K3 - P*K2 + K2*a22)*exp((K1 + C*K3 - P*K2)*t) + (u20 - Q*a22*u10/(K1 +
        C*K3 - P*K2 + K2*a22)*exp(-K2*a22*t))
    reading: >-
      The last exponential stands inside the bracket, which could be the scan's doing. So could
      the leading u20, where eq. 19 has u10. The formula fails either way.
    erratum:
      note: >-
        The root lacks a11, both fractions need Q*K2*a22*u10 as numerator, and the last
        exponential should multiply the whole bracket.
      corrected:
        u:
          u2: >-
            Q*K2*a22*u10/(a11*A + K2*a22)*exp(a11*A*t) + (u20 - Q*K2*a22*u10/(a11*A +
            K2*a22))*exp(-K2*a22*t)
  - id: E5-caseA-u3
    kind: solution
    where: §5.5, case A, eq. 18
    at: E5
    given: K1 + C*K3 > P*K2
    u:
      u3: u30*exp(-K3*a33*t)
  - id: E5-caseB-u1
    kind: solution
    where: §5.5, case B, eq. 19
    at: E5
    given: K1 + C*K3 < P*K2
    u:
      u1: u10*exp(-(K1 + C*K3 - P*K2)*t)
    erratum:
      note: >-
        The exponent lacks the factor a11 and has the wrong sign, so the formula grows where the
        state is stable.
      corrected:
        u:
          u1: u10*exp(a11*A*t)
  - id: E5-caseB-u2
    kind: solution
    where: §5.5, case B, eq. 19
    at: E5
    given: K1 + C*K3 < P*K2
    u:
      u2: >-
        u10*Q*a22/(K2*a22 - (K1 + C*K3 - P*K2))*exp(-(K1 + C*K3 - P*K2)*t) + (u20 -
        Q*a22*u10/(K2*a22 - (K1 + C*K3 - P*K2))*exp(-K2*a22*t))
    reading: >-
      The last exponential stands inside the bracket, which could be the scan's doing. The formula
      fails either way.
    erratum:
      note: >-
        The root lacks a11 and has the wrong sign, both numerators lack K2, and the last
        exponential should multiply the whole bracket.
      corrected:
        u:
          u2: >-
            Q*K2*a22*u10/(a11*A + K2*a22)*exp(a11*A*t) + (u20 - Q*K2*a22*u10/(a11*A +
            K2*a22))*exp(-K2*a22*t)
  - id: E5-caseB-u3
    kind: solution
    where: §5.5, case B, eq. 19
    at: E5
    given: K1 + C*K3 < P*K2
    u:
      u3: u30*exp(-K3*a33*t)
  - id: E5-caseA-special-u1
    kind: solution
    where: §5.5, special case of eq. 18
    at: E5
    given: [K1 + C*K3 > P*K2, u20 = Q*a22*u10/((K1 + C*K3 - P*K2) + K2*a22)]
    u:
      u1: u10*exp((K1 + C*K3 - P*K2)*t)
    erratum:
      note: As in eq. 18, the exponent lacks the factor a11.
      corrected:
        u:
          u1: u10*exp(a11*A*t)
  - id: E5-caseA-special-u2
    kind: solution
    where: §5.5, special case of eq. 18
    at: E5
    given: [K1 + C*K3 > P*K2, u20 = Q*a22*u10/((K1 + C*K3 - P*K2) + K2*a22)]
    u:
      u2: u20*exp((K1 + C*K3 - P*K2)*t)
    erratum:
      note: >-
        The exponent lacks a11, and the value of u20 that leaves a single exponential lacks K2 and
        a11.
      corrected:
        given: [K1 + C*K3 > P*K2, u20 = Q*K2*a22*u10/(a11*A + K2*a22)]
        u:
          u2: u20*exp(a11*A*t)
  - id: E5-caseA-special-u3
    kind: solution
    where: §5.5, special case of eq. 18
    at: E5
    given: [K1 + C*K3 > P*K2, u20 = Q*a22*u10/((K1 + C*K3 - P*K2) + K2*a22)]
    u:
      u3: u30*exp(-K3*a33*t)
  - id: E5-caseB-special-u1
    kind: solution
    where: §5.5, special case of eq. 19
    at: E5
    given: [A < 0, u20 = Q*a22*u10/(K2*a22 - A)]
    u:
      u1: u10*exp(-A*t)
    erratum:
      note: As in eq. 19, the exponent lacks the factor a11 and has the wrong sign.
      corrected:
        u:
          u1: u10*exp(a11*A*t)
  - id: E5-caseB-special-u2
    kind: solution
    where: §5.5, special case of eq. 19
    at: E5
    given: [A < 0, u20 = Q*a22*u10/(K2*a22 - A)]
    u:
      u2: Q*a22*u10/(K2*a22 - A)*exp(-A*t)
    erratum:
      note: Here and in the special value of u20, -A should be a11*A and the numerator lacks K2.
      corrected:
        given: [A < 0, u20 = Q*K2*a22*u10/(a11*A + K2*a22)]
        u:
          u2: Q*K2*a22*u10/(a11*A + K2*a22)*exp(a11*A*t)
  - id: E5-caseB-special-u2-forms-agree
    kind: relation
    where: §5.5, special case of eq. 19
    at: E5
    given: [A < 0, u20 = Q*a22*u10/(K2*a22 - A)]
    holds: Q*a22*u10/(K2*a22 - A)*exp(-A*t) = u20*exp(-A*t)
  - id: E5-caseB-special-u3
    kind: solution
    where: §5.5, special case of eq. 19
    at: E5
    given: [A < 0, u20 = Q*a22*u10/(K2*a22 - A)]
    u:
      u3: u30*exp(-K3*a33*t)
  - id: E5-caseA-trajectory-u1-u2
    kind: trajectory
    where: §5.5, case A, trajectories
    at: E5
    given: [A > 0, u20 = Q*a22*u10/(A + K2*a22)]
    holds: u1/u10 = u2/u20
    reading: >-
      The special u20 of §5.5 is not restated, but the formula comes from that case, so it is
      assumed.
    erratum:
      note: >-
        Prey and predator stay in proportion only for one value of u20, which differs from the
        printed one.
      corrected:
        given: [A > 0, u20 = Q*K2*a22*u10/(a11*A + K2*a22)]
  - id: E5-caseA-trajectory-u2-u3
    kind: trajectory
    where: §5.5, case A, trajectories
    at: E5
    given: [A > 0, u20 = Q*a22*u10/(A + K2*a22)]
    holds: (u2/u20)^(1/(K1 + C*K3 - P*K2))*(u2/u20)^(1/(K3*a33)) = 1
    reading: >-
      The special u20 of §5.5 is not restated, but the formula comes from that case, so it is
      assumed. Both factors have u2/u20; the second could be a scan fault for u3/u30, and the
      relation fails either way.
    erratum:
      note: >-
        The first exponent lacks a11, the second factor should be in u3/u30, and u20 must take its
        corrected special value.
      corrected:
        given: [A > 0, u20 = Q*K2*a22*u10/(a11*A + K2*a22)]
        holds: (u2/u20)^(1/(a11*A))*(u3/u30)^(1/(K3*a33)) = 1
  - id: E5-caseB-trajectory-u1-u2
    kind: trajectory
    where: §5.5, case B, trajectories
    at: E5
    given: [A < 0, u20 = Q*a22*u10/(K2*a22 - A)]
    holds: u1/u10 = u2/u20
    reading: >-
      The special u20 of §5.5 is not restated, but the formula comes from that case, so it is
      assumed.
    erratum:
      note: >-
        Prey and predator stay in proportion only for one value of u20, which differs from the
        printed one.
      corrected:
        given: [A < 0, u20 = Q*K2*a22*u10/(a11*A + K2*a22)]
  - id: E5-caseB-trajectory-u2-u3
    kind: trajectory
    where: §5.5, case B, trajectories
    at: E5
    given: [A < 0, u20 = Q*a22*u10/(K2*a22 - A)]
    holds: (u2/u20)^(K3*a33) = (u3/u30)^A
    reading: >-
      The special u20 of §5.5 is not restated, but the formula comes from that case, so it is
      assumed.
    erratum:
      note: The exponent A should be -a11*A, and u20 must take its corrected special value.
      corrected:
        given: [A < 0, u20 = Q*K2*a22*u10/(a11*A + K2*a22)]
        holds: (u2/u20)^(K3*a33) = (u3/u30)^(-a11*A)

  # §5.6 Predator absent
  - id: E6-jacobian
    kind: jacobian
    where: §5.6
    at: E6
    matrix:
      - [-a11*(K1 + C*K3), -P*a11*(K1 + C*K3), C*a11*(K1 + C*K3)]
      - [0, a22*(K2 + Q*(K1 + C*K3)), 0]
      - [0, 0, -K3*a33]
    reading: Lower-case c in the text is read as a capital.
  - id: E6-eigenvalues
    kind: eigenvalues
    where: §5.6
    at: E6
    values: [-a11*(K1 + C*K3), a22*(K2 + Q*(K1 + C*K3)), -K3*a33]
  - id: E6-root-count
    kind: spectrum
    where: §5.6
    at: E6
    positive: 1
  - id: E6-unstable
    kind: stability
    where: §5.6
    at: E6
    is: unstable
    uses: [E6-eigenvalues, E6-root-count]
  - id: E6-u1
    kind: solution
    where: §5.6, eq. 20
    at: E6
    u:
      u1: >-
        a11*(K1 + C*K3)*(C*u30/(a11*(K1 + C*K3) - K3*a33)*exp(-K3*a33*t) - P*u20/(a22*K2 + (K1 +
        C*K3)*(Q + a11))*exp((K2*a22 + (K1 + C*K3)*Q)*t)) + u10 - a11*(K1 + C*K3)*(C*u30/(a11*(K1
        + C*K3) - K3*a33) - P*u20/(a22*K2 + (K1 + C*K3)*(Q + a11)))
    reading: >-
      Lower-case c in the text is read as a capital. The last denominator ends in (q1 a11), which
      is rebuilt as (Q + a11) to match the line above it.
    erratum:
      note: >-
        Q should be Q*a22 throughout, and the constant terms should decay as exp(-a11*(K1 +
        C*K3)*t).
      corrected:
        define:
          host_part: a11*(K1 + C*K3)*C*u30/(a11*(K1 + C*K3) - K3*a33)
          predator_part: a11*(K1 + C*K3)*P*u20/(a22*K2 + (K1 + C*K3)*(Q*a22 + a11))
        u:
          u1: >-
            host_part*exp(-K3*a33*t) - predator_part*exp(a22*(K2 + Q*(K1 + C*K3))*t) + (u10 -
            host_part + predator_part)*exp(-a11*(K1 + C*K3)*t)
  - id: E6-u2
    kind: solution
    where: §5.6, eq. 20
    at: E6
    u:
      u2: u20*exp(a22*(K2 + Q*(K1 + C*K3))*t)
  - id: E6-u3
    kind: solution
    where: §5.6, eq. 20
    at: E6
    u:
      u3: u30*exp(-K3*a33*t)
  - id: E6-trajectory-u2-u3
    kind: trajectory
    where: §5.6, trajectories
    at: E6
    holds: (u2/u20)^(K3*a33)*(u3/u30)^(a22*(K2 + Q*(K1 + C*K3))) = 1
  - id: E6-trajectory-u1
    kind: trajectory
    where: §5.6, trajectories
    at: E6
    holds: >-
      u1 = u10 + a11*(K1 + C*K3)*(C*u30/(a11*(K1 + C*K3) - K3*a33)*(u3/u30) - P*u20/(a22*K2 + (K1
      + C*K3)*(Q + a11))*(1 - u2/u20))
    erratum:
      note: >-
        The relation carries over the faults of eq. 20, reverses the sign of the predator term,
        and does not give u10 at the start.
      corrected:
        define:
          host_part: a11*(K1 + C*K3)*C*u30/(a11*(K1 + C*K3) - K3*a33)
          predator_part: a11*(K1 + C*K3)*P*u20/(a22*K2 + (K1 + C*K3)*(Q*a22 + a11))
        holds: >-
          u1 = host_part*u3/u30 - predator_part*u2/u20 + (u10 - host_part +
          predator_part)*(u3/u30)^(a11*(K1 + C*K3)/(K3*a33))

  # §5.7 Host absent
  - id: E7-jacobian
    kind: jacobian
    where: §5.7
    at: E7
    given: K1 > P*K2
    matrix:
      - [-a11*(K1 - P*K2)/(1 + P*Q), -a11*P*(K1 - P*K2)/(1 + P*Q), a11*C*(K1 - P*K2)/(1 + P*Q)]
      - [a22*Q*(K2 + Q*K3)/(1 + P*Q), -a22*(K2 + Q*K1)/(1 + P*Q), 0]
      - [0, 0, K3*a33]
    reading: >-
      Lower-case k1 in the text is read as a capital. Row 2, column 1 has an undefined Q2, read as
      Q. Its K3 is kept, and could be a scan fault for K1.
    erratum:
      note: >-
        Row 2, column 1 should have K1 in place of K3, as the characteristic equation below it
        does.
      corrected:
        matrix:
          - [-a11*(K1 - P*K2)/(1 + P*Q), -a11*P*(K1 - P*K2)/(1 + P*Q), a11*C*(K1 - P*K2)/(1 + P*Q)]
          - [a22*Q*(K2 + Q*K1)/(1 + P*Q), -a22*(K2 + Q*K1)/(1 + P*Q), 0]
          - [0, 0, K3*a33]
  - id: E7-charpoly
    kind: charpoly
    where: §5.7
    at: E7
    given: K1 > P*K2
    polynomial: >-
      ((lambda + a11*(K1 - P*K2)/(1 + P*Q))*(lambda + a22*(K2 + Q*K1)/(1 + P*Q)) + a11*a22*P*Q*(K1
      - P*K2)*(K2 + Q*K1)/(1 + P*Q)^2)*(lambda - K3*a33)
  - id: E7-caseA-eigenvalues
    kind: eigenvalues
    where: §5.7, case A
    at: E7
    given:
      - K1 > P*K2
      - (a22*(K2 + Q*K1) + a11*(K1 - P*K2))^2 = 4*a11*a22*(K2 + Q*K1)*(K1 - P*K2)*(1 + P*Q)
    values:
      - -(a11*(K1 - P*K2) + a22*(K2 + Q*K1))/(2*(1 + P*Q))
      - -(a11*(K1 - P*K2) + a22*(K2 + Q*K1))/(2*(1 + P*Q))
      - K3*a33
  - id: E7-caseA-unstable
    kind: stability
    where: §5.7, case A
    at: E7
    given:
      - K1 > P*K2
      - (a22*(K2 + Q*K1) + a11*(K1 - P*K2))^2 = 4*a11*a22*(K2 + Q*K1)*(K1 - P*K2)*(1 + P*Q)
    is: unstable
    uses: [E7-charpoly, E7-caseA-eigenvalues]
  - id: E7-caseB-root-count
    kind: spectrum
    where: §5.7, case B
    at: E7
    given:
      - K1 > P*K2
      - (a22*(K2 + Q*K1) + a11*(K1 - P*K2))^2 > 4*a11*a22*(K2 + Q*K1)*(K1 - P*K2)*(1 + P*Q)
    complex: 0
    positive: 1
  - id: E7-caseB-roots-unequal
    kind: relation
    where: §5.7, case B
    at: E7
    given:
      - K1 > P*K2
      - (a22*(K2 + Q*K1) + a11*(K1 - P*K2))^2 > 4*a11*a22*(K2 + Q*K1)*(K1 - P*K2)*(1 + P*Q)
    holds: (J[1, 1] - J[2, 2])^2 + 4*J[1, 2]*J[2, 1] != 0
    reading: >-
      That the first two roots differ is written as a non-zero discriminant of the prey-predator
      block.
  - id: E7-caseB-unstable
    kind: stability
    where: §5.7, case B
    at: E7
    given:
      - K1 > P*K2
      - (a22*(K2 + Q*K1) + a11*(K1 - P*K2))^2 > 4*a11*a22*(K2 + Q*K1)*(K1 - P*K2)*(1 + P*Q)
    is: unstable
    uses: [E7-charpoly, E7-caseB-root-count]
  - id: E7-caseC-root-count
    kind: spectrum
    where: §5.7, case C
    at: E7
    given:
      - K1 > P*K2
      - (a22*(K2 + Q*K1) + a11*(K1 - P*K2))^2 < 4*a11*a22*(K2 + Q*K1)*(K1 - P*K2)*(1 + P*Q)
    complex: 2
    negative: 2
    positive: 1
  - id: E7-caseC-unstable
    kind: stability
    where: §5.7, case C
    at: E7
    given:
      - K1 > P*K2
      - (a22*(K2 + Q*K1) + a11*(K1 - P*K2))^2 < 4*a11*a22*(K2 + Q*K1)*(K1 - P*K2)*(1 + P*Q)
    is: unstable
    uses: [E7-charpoly, E7-caseC-root-count]
  - id: E7-u1
    kind: solution
    where: §5.7, eq. 21
    at: E7
    given: K1 > P*K2
    roots:
      names: [lambda1, lambda2]
      of: (lambda + alpha1)*(lambda + beta1) + P*Q*alpha1*beta1
    u:
      u1: >-
        ((lambda1 + beta1)*(u10*(lambda1 - K3*a33) + alpha1*u30) - alpha1*P*u20*(lambda1 -
        K3*a33))/((lambda1 - lambda2)*(lambda1 - K3*a33))*exp(lambda1*t) + ((lambda2 +
        beta1)*(u10*(lambda2 - K3*a33) + alpha1*u30) - alpha1*P*u20*(lambda2 - K3*a33))/((lambda2
        - lambda1)*(lambda2 - K3*a33))*exp(lambda2*t) + (K3*a33 + beta1)*alpha1*u30/((lambda1 -
        K3*a33)*(lambda2 - K3*a33))*exp(K3*a33*t)
    reading: >-
      lambda1 and lambda2 are the roots of the quadratic factor of the characteristic equation.
      Lower-case p in the text is read as a capital.
    erratum:
      note: Each term in u30 lacks the factor C.
      corrected:
        u:
          u1: >-
            ((lambda1 + beta1)*(u10*(lambda1 - K3*a33) + C*alpha1*u30) - alpha1*P*u20*(lambda1 -
            K3*a33))/((lambda1 - lambda2)*(lambda1 - K3*a33))*exp(lambda1*t) + ((lambda2 +
            beta1)*(u10*(lambda2 - K3*a33) + C*alpha1*u30) - alpha1*P*u20*(lambda2 -
            K3*a33))/((lambda2 - lambda1)*(lambda2 - K3*a33))*exp(lambda2*t) + (beta1 +
            K3*a33)*C*alpha1*u30/((lambda1 - K3*a33)*(lambda2 - K3*a33))*exp(K3*a33*t)
  - id: E7-u2
    kind: solution
    where: §5.7, eq. 21
    at: E7
    given: K1 > P*K2
    roots:
      names: [lambda1, lambda2]
      of: (lambda + alpha1)*(lambda + beta1) + P*Q*alpha1*beta1
    u:
      u2: >-
        ((lambda1 + alpha1)*u10*(lambda1 - K3*a33) - beta1*Q*(lambda1 - K3*a33)*u10 +
        alpha1*u30)/((lambda1 - lambda2)*(lambda1 - K3*a33))*exp(lambda1*t) + ((lambda2 +
        alpha1)*u20*(lambda2 - K3*a33) - beta1*Q*(lambda2 - K3*a33)*u10 + alpha1*u30)/((lambda2 -
        lambda1)*(lambda2 - K3*a33))*exp(lambda2*t) - beta1*Q*alpha1*u30/((lambda2 -
        K3*a33)*(lambda2 - K3*a33))*exp(K3*a33*t)
    reading: >-
      lambda1 and lambda2 are the roots of the quadratic factor of the characteristic equation.
      Lower-case q in the text is read as a capital. The first u10, the repeated lambda2 in the
      last denominator and the bracketing of alpha1*u30 are kept, and could be scan faults.
    erratum:
      note: >-
        The terms in beta1*Q have the wrong sign, those in u30 lack factors, the first u10 should
        be u20, and one lambda2 in the last denominator should be lambda1.
      corrected:
        u:
          u2: >-
            ((lambda1 - K3*a33)*(lambda1 + alpha1)*u20 + (lambda1 - K3*a33)*beta1*Q*u10 +
            beta1*Q*C*alpha1*u30)/((lambda1 - lambda2)*(lambda1 - K3*a33))*exp(lambda1*t) +
            ((lambda2 - K3*a33)*(lambda2 + alpha1)*u20 + (lambda2 - K3*a33)*beta1*Q*u10 +
            beta1*Q*C*alpha1*u30)/((lambda2 - lambda1)*(lambda2 - K3*a33))*exp(lambda2*t) +
            beta1*Q*C*alpha1*u30/((lambda1 - K3*a33)*(lambda2 - K3*a33))*exp(K3*a33*t)
  - id: E7-u3
    kind: solution
    where: §5.7, eq. 21
    at: E7
    given: K1 > P*K2
    u:
      u3: u30*exp(K3*a33*t)
    reading: Lower-case k3 in the text is read as a capital.

  # §5.8 Coexistence
  - id: E8-jacobian
    kind: jacobian
    where: §5.8
    at: E8
    given: K1 + C*K3 > P*K2
    matrix:
      - [-a11*(K1 + C*K3 - P*K2)/(1 + P*Q), -a11*P*(K1 + C*K3 - P*K2)/(1 + P*Q), a11*C*(K1 + C*K3 - P*K2)/(1 + P*Q)]
      - [a22*Q*(Q*K1 + K2 + Q*C*K3)/(1 + P*Q), -a22*(Q*K1 + K2 + Q*C*K3)/(1 + P*Q), 0]
      - [0, 0, -K3*a33]
  - id: E8-charpoly
    kind: charpoly
    where: §5.8
    at: E8
    given: K1 + C*K3 > P*K2
    polynomial: >-
      ((lambda + a11*(K1 + C*K3 - P*K2)/(1 + P*Q))*(lambda + a22*(Q*K1 + K2 + Q*C*K3)/(1 + P*Q)) +
      a11*a22*P*Q*(K1 + C*K3 - P*K2)*(Q*K1 + K2 + Q*C*K3)/(1 + P*Q)^2)*(lambda + K3*a33)
  - id: E8-eigenvalues
    kind: eigenvalues
    where: §5.8
    at: E8
    given: K1 + C*K3 > P*K2
    values:
      - -K3*a33
      - (-(alpha + beta) + sqrt((alpha + beta)^2 - 4*alpha*beta*(1 + P*Q)))/2
      - (-(alpha + beta) - sqrt((alpha + beta)^2 - 4*alpha*beta*(1 + P*Q)))/2
    reading: Lower-case k3, p and q in the text are read as capitals.
  - id: E8-caseA-root-count
    kind: spectrum
    where: §5.8, case A
    at: E8
    given: [K1 + C*K3 > P*K2, (alpha + beta)^2 > 4*alpha*beta*(1 + P*Q)]
    complex: 0
    negative: 3
    reading: Lower-case p and q in the text are read as capitals.
  - id: E8-caseA-stable
    kind: stability
    where: §5.8, case A
    at: E8
    given: [K1 + C*K3 > P*K2, (alpha + beta)^2 > 4*alpha*beta*(1 + P*Q)]
    is: stable
    uses: [E8-charpoly, E8-caseA-root-count]
    reading: Lower-case p and q in the text are read as capitals.
  - id: E8-caseB-eigenvalues
    kind: eigenvalues
    where: §5.8, case B
    at: E8
    given: [K1 + C*K3 > P*K2, (alpha + beta)^2 = 4*alpha*beta*(1 + P*Q)]
    values: [-(alpha + beta)/2, -(alpha + beta)/2, -K3*a33]
    reading: Lower-case k3 in the text is read as a capital.
  - id: E8-caseB-stable
    kind: stability
    where: §5.8, case B
    at: E8
    given: [K1 + C*K3 > P*K2, (alpha + beta)^2 = 4*alpha*beta*(1 + P*Q)]
    is: stable
    uses: [E8-charpoly, E8-caseB-eigenvalues]
  - id: E8-caseC-root-count
    kind: spectrum
    where: §5.8, case C
    at: E8
    given: [K1 + C*K3 > P*K2, (alpha + beta)^2 < 4*alpha*beta*(1 + P*Q)]
    complex: 2
    negative: 3
    reading: >-
      Lower-case p and q in the text are read as capitals. The complex roots are taken to be the
      two of the quadratic factor.
  - id: E8-caseC-stable
    kind: stability
    where: §5.8, case C
    at: E8
    given: [K1 + C*K3 > P*K2, (alpha + beta)^2 < 4*alpha*beta*(1 + P*Q)]
    is: stable
    uses: [E8-charpoly, E8-caseC-root-count]
    reading: Lower-case p and q in the text are read as capitals.
  - id: E8-u1
    kind: solution
    where: §5.8, eq. 22
    at: E8
    given: K1 + C*K3 > P*K2
    roots:
      names: [lambda1, lambda2]
      of: (lambda + alpha)*(lambda + beta) + P*Q*alpha*beta
    u:
      u1: >-
        ((lambda1 + beta)*(u10*(lambda1 + K3*a33) + C*alpha*u30) - alpha*beta*u20*(lambda1 +
        K3*a33))/((lambda1 - lambda2)*(lambda1 + K3*a33))*exp(lambda1*t) + ((lambda2 +
        beta)*(u10*(lambda2 + K3*a33) + C*alpha*u30) - alpha*beta*u20*(lambda2 +
        K3*a33))/((lambda2 - lambda1)*(lambda2 + K3*a33))*exp(lambda2*t) + (beta -
        K3*a33)*C*alpha*u30/((lambda1 + K3*a33)*(lambda2 + K3*a33))*exp(-K3*a33*t)
    reading: >-
      lambda1 and lambda2 are the roots of the quadratic factor of the characteristic equation.
      The formula follows case C directly, and is read as covering any distinct roots. The beta in
      alpha*beta*u20 is kept, and could be a scan fault for P.
    erratum:
      note: The coefficient of u20 should be alpha*P, not alpha*beta.
      corrected:
        u:
          u1: >-
            ((lambda1 + beta)*(u10*(lambda1 + K3*a33) + C*alpha*u30) - alpha*P*u20*(lambda1 +
            K3*a33))/((lambda1 - lambda2)*(lambda1 + K3*a33))*exp(lambda1*t) + ((lambda2 +
            beta)*(u10*(lambda2 + K3*a33) + C*alpha*u30) - alpha*P*u20*(lambda2 +
            K3*a33))/((lambda2 - lambda1)*(lambda2 + K3*a33))*exp(lambda2*t) + (beta -
            K3*a33)*C*alpha*u30/((lambda1 + K3*a33)*(lambda2 + K3*a33))*exp(-K3*a33*t)
  - id: E8-u2
    kind: solution
    where: §5.8, eq. 22
    at: E8
    given: K1 + C*K3 > P*K2
    roots:
      names: [lambda1, lambda2]
      of: (lambda + alpha)*(lambda + beta) + P*Q*alpha*beta
    u:
      u2: >-
        ((lambda1 + K3*a33)*(lambda1 + alpha)*(lambda1 + beta) + (lambda1 + K3*a33)*beta*Q*u10 +
        beta*Q*C*alpha*u30)/((lambda1 - lambda2)*(lambda1 + K3*a33))*exp(lambda1*t) + ((lambda2 +
        K3*a33)*(lambda2 + alpha)*(lambda2 + beta) + (lambda2 + K3*a33)*beta*Q*u10 +
        beta*Q*C*alpha*u30)/((lambda2 - lambda1)*(lambda2 + K3*a33))*exp(lambda2*t) +
        beta*Q*C*alpha*u30/((lambda1 + K3*a33)*(lambda2 + K3*a33))*exp(-K3*a33*t)
    reading: >-
      lambda1 and lambda2 are the roots of the quadratic factor of the characteristic equation.
      The formula follows case C directly, and is read as covering any distinct roots.
    erratum:
      note: >-
        In the first two numerators, the factors lambda1 + beta and lambda2 + beta should each be
        u20.
      corrected:
        u:
          u2: >-
            ((lambda1 + K3*a33)*(lambda1 + alpha)*u20 + (lambda1 + K3*a33)*beta*Q*u10 +
            beta*Q*C*alpha*u30)/((lambda1 - lambda2)*(lambda1 + K3*a33))*exp(lambda1*t) +
            ((lambda2 + K3*a33)*(lambda2 + alpha)*u20 + (lambda2 + K3*a33)*beta*Q*u10 +
            beta*Q*C*alpha*u30)/((lambda2 - lambda1)*(lambda2 + K3*a33))*exp(lambda2*t) +
            beta*Q*C*alpha*u30/((lambda1 + K3*a33)*(lambda2 + K3*a33))*exp(-K3*a33*t)
  - id: E8-u3
    kind: solution
    where: §5.8, eq. 22
    at: E8
    given: K1 + C*K3 > P*K2
    u:
      u3: u30*exp(-K3*a33*t)

  # §6 Perturbation graphs
  - id: perturbation-graphs
    kind: unchecked
    where: §6, figs. 1 to 28
    reason: The figures are missing from the text, and no parameter values are printed for them.

  # §7.1 Figures 1 to 5: perturbations of E1
  - id: E1-case1-crossing-u1-u3
    kind: crossing
    where: §7.1, case i, fig. 1
    at: E1
    given: [u10 = u20 < u30, a1 > a2 > a3]
    between: [u1, u3]
    time: log(u10/u30)/(K3*a33 - K1*a11)
  - id: E1-case1-crossing-u2-u3
    kind: crossing
    where: §7.1, case i, fig. 1
    at: E1
    given: [u10 = u20 < u30, a1 > a2 > a3]
    between: [u2, u3]
    time: log(u20/u30)/(K3*a33 - K2*a22)
  - id: E1-case1-u1-above-u2
    kind: trajectory
    where: §7.1, case i, fig. 1
    at: E1
    given: [u10 = u20 < u30, a1 > a2 > a3]
    holds: t = 0 or u1 > u2
    reading: The two start level, so the lead is read as holding for t > 0.
  - id: E1-case2-crossing-u1-u3
    kind: crossing
    where: §7.1, case ii, fig. 2
    at: E1
    given: [u20 > u30 > u10, a1 > a2 > a3]
    between: [u1, u3]
    time: log(u10/u20)/(K3*a33 - K2*a11)
    reading: The subscripts of K2 and u20 are kept, and could be scan faults.
    erratum:
      note: K2 should be K1 and u20 should be u30, as in cases i and iii.
      corrected:
        time: log(u10/u30)/(K3*a33 - K1*a11)
  - id: E1-case2-crossing-u1-u2
    kind: crossing
    where: §7.1, case ii, fig. 2
    at: E1
    given: [u20 > u30 > u10, a1 > a2 > a3]
    between: [u1, u2]
    time: log(u10/u20)/(K2*a21 - K1*a11)
    reading: a21 is kept, and could be a scan fault for a22.
    erratum:
      note: a21 should be a22, as in case iii.
      corrected:
        time: log(u10/u20)/(K2*a22 - K1*a11)
  - id: E1-case3-crossing-u1-u3
    kind: crossing
    where: §7.1, case iii, fig. 3
    at: E1
    given: [u20 > u30 > u10, a1 > a3 > a2]
    between: [u1, u3]
    time: log(u10/u30)/(K3*a33 - K1*a11)
  - id: E1-case3-crossing-u1-u2
    kind: crossing
    where: §7.1, case iii, fig. 3
    at: E1
    given: [u20 > u30 > u10, a1 > a3 > a2]
    between: [u1, u2]
    time: log(u10/u20)/(K2*a22 - K1*a11)
  - id: E1-case3-crossing-u2-u3
    kind: crossing
    where: §7.1, case iii, fig. 3
    at: E1
    given: [u20 > u30 > u10, a1 > a3 > a2]
    between: [u2, u3]
    time: log(u30/u20)/(K2*a22 - K3*a33)
  - id: E1-case4-u2-above-u3
    kind: trajectory
    where: §7.1, case iv, fig. 4
    at: E1
    given: [u20 > u30 > u10, a2 > a1 > a3]
    holds: u2 > u3
  - id: E1-case4-u2-above-u1
    kind: trajectory
    where: §7.1, case iv, fig. 4
    at: E1
    given: [u20 > u30 > u10, a2 > a1 > a3]
    holds: u2 > u1
  - id: E1-case4-crossing-u1-u3
    kind: crossing
    where: §7.1, case iv, fig. 4
    at: E1
    given: [u20 > u30 > u10, a2 > a1 > a3]
    between: [u1, u3]
    time: log(u10/u30)/(K3*a33 - K1*a11)
  - id: E1-case5-crossing-u1-u2
    kind: crossing
    where: §7.1, case v, fig. 5
    at: E1
    given: [u30 > u10 > u20, a2 > a1 > a3]
    between: [u1, u2]
    time: log(u20/u10)/(K2*a22 - K1*a11)
    erratum:
      note: The ratio in the logarithm is inverted, which makes the time negative.
      corrected:
        time: log(u10/u20)/(K2*a22 - K1*a11)
  - id: E1-case5-crossing-u2-u3
    kind: crossing
    where: §7.1, case v, fig. 5
    at: E1
    given: [u30 > u10 > u20, a2 > a1 > a3]
    between: [u2, u3]
    time: log(u20/u30)/(K3*a33 - K2*a22)
  - id: E1-case5-crossing-u1-u3
    kind: crossing
    where: §7.1, case v, fig. 5
    at: E1
    given: [u30 > u10 > u20, a2 > a1 > a3]
    between: [u1, u3]
    time: log(u10/u30)/(K3*a33 - K1*a11)

  # §7.2 Figures 6 to 9: perturbations of E2
  - id: E2-case1-u1-above-u2
    kind: trajectory
    where: §7.2, case i, fig. 6
    at: E2
    given: [u10 > u30 > u20, a1 > a2]
    holds: u1 > u2
    reading: The growth rates are compared in words, read as a1 > a2.
  - id: E2-case1-crossing-u2-u3
    kind: crossing
    where: §7.2, case i, fig. 6
    at: E2
    given: [u10 > u30 > u20, a1 > a2]
    between: [u2, u3]
    time: log(u30/u20)/(K3*a33 - K2*a22)
    reading: The growth rates are compared in words, read as a1 > a2.
    erratum:
      note: The host decays while the predator grows, so the two rates should be added.
      corrected:
        time: log(u30/u20)/(K3*a33 + K2*a22)
  - id: E2-case2-crossing-u1-u3
    kind: crossing
    where: §7.2, case ii, fig. 7
    at: E2
    given: u30 > u10 > u20
    between: [u1, u3]
    time: log(u30/u10)/(a11*(K1 + K3) + K3*a33)
    reading: The scan may have lost a C before the first K3.
    erratum:
      note: The prey's rate lacks the factor C on K3 that it has in eq. 15.
      corrected:
        time: log(u30/u10)/(a11*(K1 + C*K3) + K3*a33)
  - id: E2-case2-crossing-u2-u3
    kind: crossing
    where: §7.2, case ii, fig. 7
    at: E2
    given: u30 > u10 > u20
    between: [u2, u3]
    time: log(u30/u20)/(K3*a33 - K2*a22)
    erratum:
      note: The host decays while the predator grows, so the two rates should be added.
      corrected:
        time: log(u30/u20)/(K3*a33 + K2*a22)
  - id: E2-case3-crossing-u2-u3
    kind: crossing
    where: §7.2, case iii, fig. 8
    at: E2
    given: u30 > u10 > u20
    between: [u2, u3]
    time: log(u30/u20)/(K3*a33 - K2*a22)
    erratum:
      note: The host decays while the predator grows, so the two rates should be added.
      corrected:
        time: log(u30/u20)/(K3*a33 + K2*a22)
  - id: E2-case3-crossing-u1-u2
    kind: crossing
    where: §7.2, case iii, fig. 8
    at: E2
    given: u30 > u10 > u20
    between: [u1, u2]
    time: log(u10/u20)/(K2*a22 - K1 + a11)
    reading: >-
      K1 + a11 is kept, and could be a scan fault for a product. The time is wrong either way.
    erratum:
      note: The prey's rate should be a11*(K1 + C*K3), as in eq. 15.
      corrected:
        time: log(u10/u20)/(K2*a22 - a11*(K1 + C*K3))
  - id: E2-case3-crossing-u1-u3
    kind: crossing
    where: §7.2, case iii, fig. 8
    at: E2
    given: u30 > u10 > u20
    between: [u1, u3]
    time: log(u30/u10)/(a11*(K1 + K3) + K3*a33)
    reading: The scan may have lost a C before the first K3.
    erratum:
      note: The prey's rate lacks the factor C on K3 that it has in eq. 15.
      corrected:
        time: log(u30/u10)/(a11*(K1 + C*K3) + K3*a33)
  - id: E2-case4-crossing-u1-u3
    kind: crossing
    where: §7.2, case iv, fig. 9
    at: E2
    given: [u30 > u20 > u10, a1 > a2]
    between: [u1, u3]
    time: log(u30/u10)/(a11*(K1 + K3) + K3*a33)
    reading: >-
      The growth rates are compared in words, read as a1 > a2. The scan may have lost a C before
      the first K3.
    erratum:
      note: The prey's rate lacks the factor C on K3 that it has in eq. 15.
      corrected:
        time: log(u30/u10)/(a11*(K1 + C*K3) + K3*a33)
  - id: E2-case4-crossing-u1-u2
    kind: crossing
    where: §7.2, case iv, fig. 9
    at: E2
    given: [u30 > u20 > u10, a1 > a2]
    between: [u1, u2]
    time: log(u20/u10)/(K1*a11 - K2*a22)
    reading: The growth rates are compared in words, read as a1 > a2.
    erratum:
      note: The prey's rate should be a11*(K1 + C*K3), as in eq. 15.
      corrected:
        time: log(u20/u10)/(a11*(K1 + C*K3) - K2*a22)
  - id: E2-case4-crossing-u2-u3
    kind: crossing
    where: §7.2, case iv, fig. 9
    at: E2
    given: [u30 > u20 > u10, a1 > a2]
    between: [u2, u3]
    time: log(u30/u20)/(K3*a33 - K2*a22)
    reading: The growth rates are compared in words, read as a1 > a2.
    erratum:
      note: The host decays while the predator grows, so the two rates should be added.
      corrected:
        time: log(u30/u20)/(K3*a33 + K2*a22)

  # §7.3 Figures 10 to 14: perturbations of E3
  - id: E3-case1-crossing-u1-u3
    kind: crossing
    where: §7.3, case i, fig. 10
    at: E3
    given: [P*K2 - K1 > 0, K1/K2 = P - a22/a11, u10 > u30 > u20]
    between: [u1, u3]
    time: log(u10/u30)/(a22*K2 - a33*K3)
    reading: >-
      Case A of §5.3 is not named here; it is inferred from the rate K2*a22 in the crossing times.
      The denominator has a22 times u2, read as a scan fault for K2, and its minus sign could be
      the scan's too.
    erratum:
      note: The prey decays while the host grows, so the two rates should be added, as in case ii.
      corrected:
        time: log(u10/u30)/(a22*K2 + a33*K3)
  - id: E3-case1-u1-declines
    kind: trajectory
    where: §7.3, case i, fig. 10
    at: E3
    given: [P*K2 - K1 > 0, K1/K2 = P - a22/a11, u10 > u30 > u20]
    holds: dot(u1) < 0
    flow: linear
    reading: >-
      Case A of §5.3 is not named here; it is inferred from the rate K2*a22 in the crossing times.
  - id: E3-case2-crossing-u1-u3
    kind: crossing
    where: §7.3, case ii, fig. 11
    at: E3
    given: [P*K2 - K1 > 0, K1/K2 = P - a22/a11, u20 > u10 > u30]
    between: [u1, u3]
    time: log(u10/u30)/(a22*K2 + a33*K3)
    reading: >-
      Case A of §5.3 is not named here; it is inferred from the rate K2*a22 in the crossing times.
  - id: E3-case2-crossing-u2-u3
    kind: crossing
    where: §7.3, case ii, fig. 11
    at: E3
    given: [P*K2 - K1 > 0, K1/K2 = P - a22/a11, u20 > u10 > u30]
    between: [u2, u3]
    time: log(u20/u30)/(a22*K2 + a33*K3)
    reading: >-
      Case A of §5.3 is not named here; it is inferred from the rate K2*a22 in the crossing times.
    erratum:
      note: >-
        The time rests on the u2 of case A, which lacks its term in t*exp(-K2*a22*t); the true
        crossing is later, at the zero of log(u2/u3), and has no elementary formula.
      corrected:
        kind: trajectory
        holds: log(u2/u3) = log((u20 + Q*K2*a22*u10*t)/u30) - (a22*K2 + a33*K3)*t
  - id: E3-case2-u3-passes-u1-before-u2
    kind: trajectory
    where: §7.3, case ii, fig. 11
    at: E3
    given: [P*K2 - K1 > 0, K1/K2 = P - a22/a11, u20 > u10 > u30]
    holds: u3 < u2 or u3 > u1
    reading: >-
      Case A of §5.3 is not named here; it is inferred from the rate K2*a22 in the crossing times.
      The order of the crossings is written as u3 being above u1 whenever it has reached u2.
  - id: E3-case3-crossing-u2-u3
    kind: crossing
    where: §7.3, case iii, fig. 12
    at: E3
    given: [P*K2 - K1 = 0, u10 > u20 > u30]
    between: [u2, u3]
    reading: >-
      Case B is that of §5.3. The time is subscripted 23 but said to come from u1 and u2; the
      subscript is followed.
  - id: E3-case3-crossing-u1-u3
    kind: crossing
    where: §7.3, case iii, fig. 12
    at: E3
    given: [P*K2 - K1 = 0, u10 > u20 > u30]
    between: [u1, u3]
    time: log(u10/u30)/(K3*a33)
    reading: Case B is that of §5.3.
  - id: E3-case3-u3-passes-u2-before-u1
    kind: trajectory
    where: §7.3, case iii, fig. 12
    at: E3
    given: [P*K2 - K1 = 0, u10 > u20 > u30]
    for: some
    holds: u3 < u1 or u3 > u2
    reading: >-
      Case B is that of §5.3. The order of the crossings is written as u3 being above u2 whenever
      it has reached u1. The figure's rates are not printed, so this is read as holding for some
      rates.
  - id: E3-case4-crossing-u1-u3
    kind: crossing
    where: §7.3, case iv, fig. 13
    at: E3
    given: [P*K2 - K1 = 0, u20 > u10 > u30]
    between: [u1, u3]
    time: log(u10/u30)/(K3*a33)
    reading: Case B is that of §5.3.
  - id: E3-case4-crossing-u2-u3
    kind: crossing
    where: §7.3, case iv, fig. 13
    at: E3
    given: [P*K2 - K1 = 0, u20 > u10 > u30]
    between: [u2, u3]
    reading: >-
      Case B is that of §5.3. The time is subscripted 23 but said to come from u1 and u2; the
      subscript is followed.
  - id: E3-case4-u3-passes-u1-before-u2
    kind: trajectory
    where: §7.3, case iv, fig. 13
    at: E3
    given: [P*K2 - K1 = 0, u20 > u10 > u30]
    for: some
    holds: u3 < u2 or u3 > u1
    reading: >-
      Case B is that of §5.3. The order of the crossings is written as u3 being above u1 whenever
      it has reached u2. The figure's rates are not printed, so this is read as holding for some
      rates.
  - id: E3-case5-crossing-u2-u3
    kind: crossing
    where: §7.3, case v, fig. 14
    at: E3
    given: [P*K2 - K1 = 0, u20 > u30 > u10]
    between: [u2, u3]
    reading: >-
      Case B is that of §5.3. The time is subscripted 23 but said to come from u1 and u2; the
      subscript is followed.
  - id: E3-case5-crossing-u1-u2
    kind: crossing
    where: §7.3, case v, fig. 14
    at: E3
    given: [P*K2 - K1 = 0, u20 > u30 > u10]
    for: some
    between: [u1, u2]
    reading: >-
      Case B is that of §5.3. The figure's rates are not printed, so this is read as holding for
      some rates.
  - id: E3-case5-u2-declines
    kind: trajectory
    where: §7.3, case v, fig. 14
    at: E3
    given: [P*K2 - K1 = 0, u20 > u30 > u10]
    for: some
    holds: dot(u2) < 0
    flow: linear
    reading: >-
      Case B is that of §5.3. The figure's rates are not printed, so this is read as holding for
      some rates.
  - id: E3-case5-u2-tends-to-zero
    kind: trajectory
    where: §7.3, case v, fig. 14
    at: E3
    given: [P*K2 - K1 = 0, u20 > u30 > u10]
    for: some
    holds: limit(u2) = 0
    reading: >-
      Case B is that of §5.3. Approach to the equilibrium is read as the perturbation tending to
      zero. The figure's rates are not printed, so this is read as holding for some rates.
    erratum:
      note: In case B the predator's perturbation settles at Q*u10, not at zero.
      corrected:
        for: all
        holds: limit(u2) = Q*u10

  # §7.4 Figures 15 to 18: perturbations of E4
  - id: E4-case1-u2-stays-largest
    kind: trajectory
    where: §7.4, case i, fig. 15
    at: E4
    given: [u20 > u10 > u30, a2 > a1, a2 > a3]
    for: some
    holds: u2 > u3 and u2 > u1
    reading: >-
      The growth rates are compared in words, read as a2 being the largest. The figure's rates are
      not printed, so this is read as holding for some rates.
  - id: E4-case1-crossing-u1-u3
    kind: crossing
    where: §7.4, case i, fig. 15
    at: E4
    given: [u20 > u10 > u30, a2 > a1, a2 > a3]
    for: some
    between: [u1, u3]
    reading: >-
      The growth rates are compared in words, read as a2 being the largest. The figure's rates are
      not printed, so this is read as holding for some rates.
  - id: E4-case2-crossing-u1-u3
    kind: crossing
    where: §7.4, case ii, fig. 16
    at: E4
    given: u10 > u30 > u20
    for: some
    between: [u1, u3]
    reading: The figure's rates are not printed, so this is read as holding for some rates.
  - id: E4-case2-crossing-u1-u2
    kind: crossing
    where: §7.4, case ii, fig. 16
    at: E4
    given: u10 > u30 > u20
    for: some
    between: [u1, u2]
    reading: The figure's rates are not printed, so this is read as holding for some rates.
  - id: E4-case3-crossing-u1-u3
    kind: crossing
    where: §7.4, case iii, fig. 17
    at: E4
    given: u10 > u20 > u30
    for: some
    between: [u1, u3]
    reading: The figure's rates are not printed, so this is read as holding for some rates.
  - id: E4-case3-crossing-u2-u3
    kind: crossing
    where: §7.4, case iii, fig. 17
    at: E4
    given: u10 > u20 > u30
    between: [u2, u3]
    time: log(u20/u30)/(K3*a33 - a22*(K2 + Q*K1))
  - id: E4-case3-u1-tends-to-zero
    kind: trajectory
    where: §7.4, case iii, fig. 17
    at: E4
    given: [u10 > u20 > u30, K3*a33 > a22*(K2 + Q*K1)]
    for: some
    holds: limit(u1) = 0
    reading: >-
      Approach to the equilibrium is read as the perturbation tending to zero. The order of the
      rates is not printed, but follows from the host passing the predator in the same figure.
      Beyond that, the remark is read as holding for some rates.
    erratum:
      note: >-
        The prey's perturbation does not settle, but grows without bound in proportion to the
        host's.
      corrected:
        for: all
        holds: limit(u1/u3) = C*K1*a11/(K3*a33 + K1*a11)
  - id: E4-case4-crossing-u1-u2
    kind: crossing
    where: §7.4, case iv, fig. 18
    at: E4
    given: u10 > u30 > u20
    for: some
    between: [u1, u2]
    reading: The figure's rates are not printed, so this is read as holding for some rates.
  - id: E4-case4-crossing-u2-u3
    kind: crossing
    where: §7.4, case iv, fig. 18
    at: E4
    given: u10 > u30 > u20
    between: [u2, u3]
    time: log(u30/u20)/(K3*a33 - a22*(K2 + Q*K1))
    erratum:
      note: The ratio in the logarithm is inverted, which reverses the sign of the time.
      corrected:
        time: log(u20/u30)/(K3*a33 - a22*(K2 + Q*K1))
  - id: E4-case4-u1-tends-to-zero
    kind: trajectory
    where: §7.4, case iv, fig. 18
    at: E4
    given: [u10 > u30 > u20, K3*a33 < a22*(K2 + Q*K1)]
    for: some
    holds: limit(u1) = 0
    reading: >-
      Approach to the equilibrium is read as the perturbation tending to zero. The order of the
      rates is not printed, but follows from the predator passing the host in the same figure.
      Beyond that, the remark is read as holding for some rates.
    erratum:
      note: >-
        The prey's perturbation passes through zero and falls without bound, in proportion to the
        predator's.
      corrected:
        for: all
        holds: limit(u1/u2) = -P*K1*a11/(a22*(K2 + Q*K1) + K1*a11)

  # §7.5 Figures 19 to 22: perturbations of E5
  - id: E5-case1-u1-stays-largest
    kind: trajectory
    where: §7.5, case i, fig. 19
    at: E5
    given: [A > 0, u10 > u30 > u20, a1 > a2, a1 > a3]
    for: some
    holds: u1 > u3 and u1 > u2
    reading: >-
      Case A of §5.5 is not named here; it is inferred from the crossing times, which follow eq.
      18. The growth rates are compared in words, read as a1 being the largest. The figure's rates
      are not printed, so this is read as holding for some rates.
  - id: E5-case1-crossing-u2-u3
    kind: crossing
    where: §7.5, case i, fig. 19
    at: E5
    given: [A > 0, u10 > u30 > u20, a1 > a2, a1 > a3, u20 = Q*a22*u10/(A + K2*a22)]
    between: [u2, u3]
    time: log(u30/u20)/(K1 + C*K3 - P*K2 + K3 + a33)
    reading: >-
      Case A of §5.5 is not named here; it is inferred from the crossing times, which follow eq.
      18. The growth rates are compared in words, read as a1 being the largest. The special u20 of
      §5.5 is not restated, but the formula comes from that case, so it is assumed. K3 + a33 is
      kept, and could be a scan fault for a product; the time is wrong either way.
    erratum:
      note: >-
        The denominator should be a11*A + K3*a33, and u20 must take its corrected special value.
      corrected:
        given: [A > 0, u10 > u30 > u20, a1 > a2, a1 > a3, u20 = Q*K2*a22*u10/(a11*A + K2*a22)]
        time: log(u30/u20)/(a11*A + K3*a33)
  - id: E5-case2-crossing-u2-u3
    kind: crossing
    where: §7.5, case ii, fig. 20
    at: E5
    given: [A > 0, u30 > u10 > u20, a1 > a2, u20 = Q*a22*u10/(A + K2*a22)]
    between: [u2, u3]
    time: log(u30/u20)/(K1 + C*K3 - P*K2 + K3 + a33)
    reading: >-
      Case A of §5.5 is not named here; it is inferred from the crossing times, which follow eq.
      18. The growth rates are compared in words, read as a1 > a2. The special u20 of §5.5 is not
      restated, but the formula comes from that case, so it is assumed. K3 + a33 is kept, and
      could be a scan fault for a product; the time is wrong either way.
    erratum:
      note: >-
        The denominator should be a11*A + K3*a33, and u20 must take its corrected special value.
      corrected:
        given: [A > 0, u30 > u10 > u20, a1 > a2, u20 = Q*K2*a22*u10/(a11*A + K2*a22)]
        time: log(u30/u20)/(a11*A + K3*a33)
  - id: E5-case2-crossing-u1-u2
    kind: crossing
    where: §7.5, case ii, fig. 20
    at: E5
    given: [A > 0, u30 > u10 > u20, a1 > a2]
    for: some
    between: [u1, u2]
    reading: >-
      Case A of §5.5 is not named here; it is inferred from the crossing times, which follow eq.
      18. The growth rates are compared in words, read as a1 > a2. The predator is said to pass
      both others, but only the time for the host is printed. The figure's rates are not printed,
      so this is read as holding for some rates.
  - id: E5-case2-crossing-u1-u3
    kind: crossing
    where: §7.5, case ii, fig. 20
    at: E5
    given: [A > 0, u30 > u10 > u20, a1 > a2]
    between: [u1, u3]
    time: log(u30/u10)/(K1 + C*K3 - P*K2 + K3*a33)
    reading: >-
      Case A of §5.5 is not named here; it is inferred from the crossing times, which follow eq.
      18. The growth rates are compared in words, read as a1 > a2.
    erratum:
      note: As in eq. 18, the prey's rate lacks the factor a11.
      corrected:
        time: log(u30/u10)/(a11*A + K3*a33)
  - id: E5-case3-u1-stays-largest
    kind: trajectory
    where: §7.5, case iii, fig. 21
    at: E5
    given: [A < 0, u10 > u20 > u30, a1 > a2, a1 > a3]
    for: some
    holds: u1 > u3 and u1 > u2
    reading: >-
      The growth rates are compared in words, read as a1 being the largest. The figure's rates are
      not printed, so this is read as holding for some rates.
  - id: E5-case3-crossing-u2-u3
    kind: crossing
    where: §7.5, case iii, fig. 21
    at: E5
    given: [A < 0, u10 > u20 > u30, a1 > a2, a1 > a3, u20 = Q*a22*u10/(K2*a22 - A)]
    between: [u2, u3]
    time: log(u20/u30)/(A - K3*a33)
    reading: >-
      The growth rates are compared in words, read as a1 being the largest. The special u20 of
      §5.5 is not restated, but the formula comes from that case, so it is assumed.
    erratum:
      note: A should be -a11*A, and u20 must take its corrected special value.
      corrected:
        given: [A < 0, u10 > u20 > u30, a1 > a2, a1 > a3, u20 = Q*K2*a22*u10/(a11*A + K2*a22)]
        time: log(u20/u30)/(-a11*A - K3*a33)
  - id: E5-case3-converges
    kind: trajectory
    where: §7.5, case iii, fig. 21
    at: E5
    given: [A < 0, u10 > u20 > u30, a1 > a2, a1 > a3]
    holds: limit(u1) = 0 and limit(u2) = 0 and limit(u3) = 0
    reading: The growth rates are compared in words, read as a1 being the largest.
  - id: E5-case4-crossing-u1-u3
    kind: crossing
    where: §7.5, case iv, fig. 22
    at: E5
    given: [A < 0, u30 > u10 > u20]
    between: [u1, u3]
    time: log(u30/u10)/(K3*a33 - a3)
    reading: >-
      a3 is kept, but could be a scan fault for A, which the same sentence defines and does not
      use; the time is wrong either way.
    erratum:
      note: The denominator is zero, since a3 = K3*a33; it should be a11*A + K3*a33.
      corrected:
        time: log(u30/u10)/(a11*A + K3*a33)
  - id: E5-case4-crossing-u2-u3
    kind: crossing
    where: §7.5, case iv, fig. 22
    at: E5
    given: [A < 0, u30 > u10 > u20, u20 = Q*a22*u10/(K2*a22 - A)]
    between: [u2, u3]
    time: log(u30/u20)/(K3*a33 - a3)
    reading: >-
      The special u20 of §5.5 is not restated, but the formula comes from that case, so it is
      assumed. a3 is kept, but could be a scan fault for A, which the same sentence defines and
      does not use; the time is wrong either way.
    erratum:
      note: >-
        The denominator is zero, since a3 = K3*a33; it should be a11*A + K3*a33, with u20 at its
        corrected special value.
      corrected:
        given: [A < 0, u30 > u10 > u20, u20 = Q*K2*a22*u10/(a11*A + K2*a22)]
        time: log(u30/u20)/(a11*A + K3*a33)
  - id: E5-case4-converges
    kind: trajectory
    where: §7.5, case iv, fig. 22
    at: E5
    given: [A < 0, u30 > u10 > u20]
    holds: limit(u1) = 0 and limit(u2) = 0 and limit(u3) = 0

  # §7.6 Figures 23 to 25: perturbations of E6
  - id: E6-case1-crossing-u1-u3
    kind: crossing
    where: §7.6, case i, fig. 23
    at: E6
    given: u20 > u10 > u30
    between: [u1, u3]
  - id: E6-case1-both-decline
    kind: trajectory
    where: §7.6, case i, fig. 23
    at: E6
    given: u20 > u10 > u30
    for: some
    holds: u1 > u3 or (dot(u1) < 0 and dot(u3) < 0)
    flow: linear
    reading: >-
      The decline is read as starting once the host has reached the prey. The figure's rates are
      not printed, so this is read as holding for some rates.
  - id: E6-case2-crossing-u2-u3
    kind: crossing
    where: §7.6, case ii, fig. 24
    at: E6
    given: u10 > u30 > u20
    between: [u2, u3]
    time: log(u30/u20)/(a22*(K2 + Q*(K1 + C*K3)) + K3*a33)
  - id: E6-case2-crossing-u1-u2
    kind: crossing
    where: §7.6, case ii, fig. 24
    at: E6
    given: u10 > u30 > u20
    between: [u1, u2]
  - id: E6-case2-u2-passes-u3-before-u1
    kind: trajectory
    where: §7.6, case ii, fig. 24
    at: E6
    given: u10 > u30 > u20
    for: some
    holds: u2 < u1 or u2 > u3
    reading: >-
      The order of the crossings is written as u2 being above u3 whenever it has reached u1. The
      figure's rates are not printed, so this is read as holding for some rates.
  - id: E6-case3-crossing-u2-u3
    kind: crossing
    where: §7.6, case iii, fig. 25
    at: E6
    given: u30 > u20 > u10
    between: [u2, u3]
    time: log(u20/u30)/(a22*(K2 + Q*(K1 + C*K3)) + K3*a33)
    erratum:
      note: The ratio in the logarithm is inverted, which makes the time negative.
      corrected:
        time: log(u30/u20)/(a22*(K2 + Q*(K1 + C*K3)) + K3*a33)
  - id: E6-case3-u3-declines
    kind: trajectory
    where: §7.6, case iii, fig. 25
    at: E6
    given: u30 > u20 > u10
    holds: dot(u3) < 0
    flow: linear

  # §7.7 Figures 26 to 28: perturbations of E8
  - id: E8-case1-u1-stays-largest
    kind: trajectory
    where: §7.7, case i, fig. 26
    at: E8
    given: [K1 + C*K3 > P*K2, u10 > u20 > u30, a1 > a2, a1 > a3]
    for: some
    holds: u1 > u2 and u1 > u3
    reading: >-
      The growth rates are compared in words, read as a1 being the largest. The figure's rates are
      not printed, so this is read as holding for some rates.
  - id: E8-case1-converges
    kind: trajectory
    where: §7.7, case i, fig. 26
    at: E8
    given: [K1 + C*K3 > P*K2, u10 > u20 > u30, a1 > a2, a1 > a3]
    holds: limit(u1) = 0 and limit(u2) = 0 and limit(u3) = 0
    reading: The growth rates are compared in words, read as a1 being the largest.
  - id: E8-case2-crossing-u1-u3
    kind: crossing
    where: §7.7, case ii, fig. 27
    at: E8
    given: [K1 + C*K3 > P*K2, u10 > u30 > u20]
    for: some
    between: [u1, u3]
    reading: The figure's rates are not printed, so this is read as holding for some rates.
  - id: E8-case2-converges
    kind: trajectory
    where: §7.7, case ii, fig. 27
    at: E8
    given: [K1 + C*K3 > P*K2, u10 > u30 > u20]
    holds: limit(u1) = 0 and limit(u2) = 0 and limit(u3) = 0
  - id: E8-case3-crossing-u2-u3
    kind: crossing
    where: §7.7, case iii, fig. 28
    at: E8
    given: [K1 + C*K3 > P*K2, u20 > u30 > u10]
    for: some
    between: [u2, u3]
    reading: The figure's rates are not printed, so this is read as holding for some rates.
  - id: E8-case3-crossing-u1-u2
    kind: crossing
    where: §7.7, case iii, fig. 28
    at: E8
    given: [K1 + C*K3 > P*K2, u20 > u30 > u10]
    for: some
    between: [u1, u2]
    reading: The figure's rates are not printed, so this is read as holding for some rates.
  - id: E8-case3-converges
    kind: trajectory
    where: §7.7, case iii, fig. 28
    at: E8
    given: [K1 + C*K3 > P*K2, u20 > u30 > u10]
    holds: limit(u1) = 0 and limit(u2) = 0 and limit(u3) = 0

  # §8 Threshold diagrams
  - id: threshold-diagrams
    kind: unchecked
    where: §8, figs. 29 and 30
    reason: The figures are missing from the text, and no statement comes with them.
