# Section 6: the non-linear economy.
stages:
  low_income:
    kind: sql
    description: The printed income chain at low risk
    params: {spread: "${low_spread}"}
    sql: chain.sql

  high_income:
    like: low_income
    description: The printed income chain at high risk
    params: {spread: "${high_spread}"}

  low_risk:
    kind: model
    description: The steady state before 1981
    model: debt.stationary
    inputs: {income: low_income}
    params: &nonlinear ["${economy}", patient_share, debt_limit, "${grid}"]

  high_risk:
    like: low_risk
    description: The steady state that the economy then approaches
    inputs: {income: high_income}

  transition:
    kind: model
    description: The path between them, in which period 1 is 1981 (Figure 12)
    model: debt.transition
    inputs: {before: low_income, after: high_income}
    params: *nonlinear

  half_phi:
    like: transition
    description: Footnote 34, with half the printed cost of holding debt
    params: {phi: 0.00005}

  risk_averse:
    like: transition
    description: Footnote 41
    params: [{sigma: 3}, "${coarse_grid}"]

  short_horizon:
    like: transition
    description: Footnote 39, in which the new steady state is imposed after 100 years
    params: ["${coarse_grid}", {years: 100}]

  # Our own check: the non-linear economy with the rise in variance that the linear one is fed.
  calm_income:
    kind: model
    description: Seven states with the printed chain's s.d. of log income at low risk, 0.085
    model: markov.rouwenhorst
    params: {states: 7, rho: 0.75, sd: 0.0562}

  volatile_income:
    like: calm_income
    description: The same with an s.d. of 0.494, which adds 0.71^2 - 0.5173^2 to the variance
    params: {sd: 0.3266}

  same_variance:
    like: transition
    description: The path between them, with a limit that the lowest income can carry
    inputs: {before: calm_income, after: volatile_income}
    params: {debt_limit: 7, years: 100, policy_points: 70, histogram_points: 700}
