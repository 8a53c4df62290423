# Section 6: the non-linear economy.
stages:
  low_income:
    kind: sql
    description: The printed income chain at low risk
    params: {low: 0.886, high: 1.114}
    sql: chain.sql

  high_income:
    kind: sql
    description: The printed income chain at high risk
    params: {low: 0.715, high: 1.285}
    sql: chain.sql

  low_risk:
    kind: model
    description: The steady state before 1981
    model: debt.stationary
    inputs: {income: low_income}
    params: &nonlinear
      beta: "${beta}"
      gamma: "${gamma}"
      j: "${j}"
      delta: "${delta}"
      ltv: "${ltv}"
      phi: "${phi}"
      patient_share: "${patient_share}"
      debt_limit: "${debt_limit}"

  high_risk:
    kind: model
    description: The steady state that the economy then approaches
    model: debt.stationary
    inputs: {income: high_income}
    params: *nonlinear

  transition: &transition
    kind: model
    description: The path between them, in which period 1 is 1981 (Figure 12)
    model: debt.transition
    inputs: {before: low_income, after: high_income}
    params: *nonlinear

  half_phi:
    <<: *transition
    description: Footnote 34, with half the cost of holding debt
    params: {<<: *nonlinear, phi: 0.00005}

  risk_averse:
    <<: *transition
    description: Footnote 41
    params: {<<: *nonlinear, sigma: 3, policy_points: 150, histogram_points: 1000}
