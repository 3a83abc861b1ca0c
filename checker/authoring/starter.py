"""The example that `errata init` writes."""

STARTER = """\
# One claim file holds one paper. Replace this example with yours, typing each formula as it is
# printed, mistakes included. Then run `errata check` on the file.
format: 1
paper:
  title: A harvested logistic population

model:
  equations:                  # state: its time derivative. Every product needs its *
    N: r*N*(1 - N/K) - h*N
  parameters:
    positive: [r, K, h]       # or nonnegative, or real
  perturbations: {u: u0}      # N = N_bar + u near a point, and u0 is u at t = 0

define:                       # the paper's abbreviations
  growth: r - h

points:                       # a coordinate for each state
  Extinct: [0]
  Sustained: [K*growth/r]

claims:                       # each must hold for every allowed value of the parameters
  - id: equilibrium
    kind: equilibrium
    where: eq. 2              # where the paper says it
    at: Sustained

  - id: stable
    kind: stability
    where: Theorem 1
    at: Sustained
    given: r > h              # the paper's own conditions
    is: stable

  - id: recovery
    kind: solution
    where: eq. 4
    at: Sustained
    u: {u: u0*exp(-growth*t)}

  - id: extinction-eigenvalue
    kind: eigenvalues
    where: eq. 5
    at: Extinct
    values: [r + h]
    erratum:                  # a known mistake. Without this block the check exits with 1
      note: The harvest has the wrong sign.
      corrected: {values: [r - h]}
"""
