# Iacoviello (2008), "Household Debt and Income Inequality, 1963-2003".
include: [data.yaml, linear.yaml, nonlinear.yaml]

params:
  # Table 1
  beta: 0.965
  gamma: 0.865
  j: 0.117
  delta: 0.04
  ltv: 0.729
  patient_share: 0.65
  creditor_share: 0.35
  # Section 3
  phi: 0.0001
  initial_debt: 0.66
  rho_a: 0.54
  rho_m: 0.84
  rho_z: 0.75
  agents: 500
  replications: 500
  # Section 6
  debt_limit: 12
  low_spread: 0.114               # income is 1, or this much more or less
  high_spread: 0.285
  # Ours
  seed: 1
  approximation: logs             # as in footnote 14; or levels
  band: one_to_eight              # as in Section 3.3; or two_to_eight, least_squares or all_years (bands.sql)
  inequality: best                # the original if it is there, else gini; or another source in inequality.sql
  check_replications: 100         # for our own checks, which need less precision than the paper's results
  # Numerical settings of the non-linear model, such as {policy_points: 600}, and of its variants
  grid: {}
  coarse_grid: {policy_points: 150, histogram_points: 1000}
  # What every model is given
  economy: [beta, gamma, j, delta, ltv, phi]

stages:
  verdicts:
    kind: compare
    description: Every printed number and stated result, against ours
    claims: [claims/data.yaml, claims/linear.yaml, claims/findings.yaml, claims/nonlinear.yaml]
    params: ["${economy}", patient_share, creditor_share, rho_z, debt_limit]

  report:
    kind: report
    description: The replication report
    params: [band]
    text: report.md
