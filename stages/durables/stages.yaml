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

stages:
  verdicts:
    kind: compare
    description: Every printed number and stated result, against ours
    claims: [claims/data.yaml, claims/model.yaml, claims/statements.yaml]
    params:
      beta: "${beta}"
      sigma: "${sigma}"
      alpha: "${alpha}"
      theta: "${theta}"
      delta: "${delta}"
      housing_delta: "${housing_delta}"

  report:
    kind: report
    description: The replication report
    text: report.md
