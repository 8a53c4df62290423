# Gruber and Martin (2003), Precautionary Savings and the Wealth Distribution with Illiquid Durables.
include: [data.yaml, model.yaml]

params:
  # Table 1
  beta: 0.95
  sigma: 4
  alpha: 0.7
  theta: 0.36
  delta: 0.1
  housing_delta: 0
  # The costs of the base case (Section 4). Tables 4 and 5 have their own, in the stage `cases`.
  buy_cost: 0.03
  sell_cost: 0.03
  # The median household's house over its wealth, as Section 4 states it.
  housing_share: 0.7
  # The sample, in the SCF and the PSID
  min_age: 25
  max_age: 55
  min_earnings: 100
  # The chance that a household keeps its income state, before the printed chain moves it.
  income_inertia: 0
  # The values that the figures and the paper's statements are judged on, beyond those of its tables
  more_costs: [0, 0.075, 0.1, 0.15]
  alphas: [0.3, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
  # Numerical settings for every solution, such as {asset_points: 100}, and those of the two checks
  grid: {}
  finer_grid: {asset_points: 400, housing_points: 120}
  paper_grid: {asset_points: 80, housing_points: 24, tolerance: 0.01}

stages:
  verdicts:
    kind: compare
    description: Every printed number and stated result, against ours
    claims: [claims/data.yaml, claims/model.yaml, claims/statements.yaml]
    params: [beta, sigma, alpha, theta, delta, housing_delta]

  report:
    kind: report
    description: The replication report
    text: report.md
