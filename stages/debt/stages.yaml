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
  # Ours
  seed: 1
  approximation: logs             # as in footnote 14; or levels
  inequality: best                # the original if it is there, else gini; or p90_p10, or late

stages:
  verdicts:
    kind: compare
    description: Every printed number and stated result, against ours
    claims: [claims/data.yaml, claims/linear.yaml, claims/nonlinear.yaml]
    params:
      beta: "${beta}"
      gamma: "${gamma}"
      j: "${j}"
      delta: "${delta}"
      ltv: "${ltv}"
      patient_share: "${patient_share}"
      creditor_share: "${creditor_share}"
      phi: "${phi}"
      rho_z: "${rho_z}"
      debt_limit: "${debt_limit}"

  report:
    kind: report
    description: The replication report
    text: report.md
