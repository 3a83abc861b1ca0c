format: 1
paper: {title: "SEIR: Lyapunov functions and bounds"}
model:
  equations:
    S: Lambda - beta*S*I - mu*S
    E: beta*S*I - (sigma + mu)*E
    I: sigma*E - (gamma + mu)*I
  parameters: {positive: [Lambda, beta, mu, sigma, gamma]}
define:
  R0: beta*sigma*Lambda/(mu*(sigma + mu)*(gamma + mu))
  Is: mu*(R0 - 1)/beta
  w: (sigma + mu)/sigma
  V: S - S_bar - S_bar*ln(S/S_bar) + E - E_bar - E_bar*ln(E/E_bar) + w*(I - I_bar - I_bar*ln(I/I_bar))
  W: S - S_bar - S_bar*ln(S/S_bar) + E + w*I
points:
  Free: [Lambda/mu, 0, 0]
  Endemic: [Lambda/(mu*R0), (gamma + mu)*Is/sigma, Is]
claims:
  - {id: V-positive, kind: definiteness, at: Endemic, given: R0 > 1, expression: V, is: positive}
  - {id: V-never-rises, kind: definiteness, at: Endemic, given: R0 > 1, expression: dot(V), is: nonpositive}
  - {id: W-positive, kind: definiteness, at: Free, expression: W, is: positive}
  - {id: W-falls, kind: definiteness, at: Free, given: R0 < 1, expression: dot(W), is: negative}
  - {id: W-at-threshold, kind: definiteness, at: Free, given: R0 <= 1, expression: dot(W), is: nonpositive}
  - {id: infected-nearby, kind: definiteness, at: Free, expression: I*(2*S_bar - S), is: positive, scope: local}
  - id: V-always-falls
    kind: definiteness
    at: Endemic
    given: R0 > 1
    expression: dot(V)
    is: negative
    erratum: {note: It is zero where S is at rest and E and I are in proportion.}
  - id: V-falls-nearby
    kind: definiteness
    at: Endemic
    given: R0 > 1
    expression: dot(V)
    is: negative
    scope: local
    erratum: {note: That line passes through the point.}
  - id: W-falls-at-threshold
    kind: definiteness
    at: Free
    given: R0 <= 1
    expression: dot(W)
    is: negative
    erratum: {note: With R0 = 1 it is zero wherever S is at rest.}
  - id: V-without-threshold
    kind: definiteness
    at: Endemic
    expression: V
    is: positive
    erratum: {note: Its logarithms are not real where R0 < 1.}

  - {id: positive, kind: invariant, region: [S > 0, E > 0, I > 0]}
  - {id: simplex, kind: invariant, region: [S >= 0, E >= 0, I >= 0, S + E + I <= Lambda/mu]}
  - {id: susceptibles, kind: invariant, region: S < Lambda/mu}
  - {id: sublevel-set, kind: invariant, at: Endemic, given: R0 > 1, free: [level], region: V <= level}
  - id: simplex-too-small
    kind: invariant
    region: S + E + I <= 0.999999*Lambda/mu
    erratum: {note: With few infected the total rises to Lambda/mu.}
  - id: constant-population
    kind: invariant
    region: S + E + I = Lambda/mu
    erratum: {note: The removed leave the total.}
  - id: infected-alone
    kind: invariant
    region: I <= Lambda/mu
    erratum: {note: Nothing bounds E here.}

  - {id: below-threshold, kind: equilibria, given: R0 < 1, points: [Free]}
  - {id: up-to-threshold, kind: equilibria, given: R0 <= 1, points: [Free]}
  - {id: at-threshold, kind: equilibria, given: R0 = 1, points: [Free]}
  - id: just-above-threshold
    kind: equilibria
    given: R0 < 1 + 10^(-9)
    points: [Free]
    erratum: {note: The endemic state is in the domain on a narrow but open set.}
  - id: all-real
    kind: equilibria
    given: R0 < 1
    within: real
    points: [Free]
    erratum: {note: The endemic state is real though negative.}
