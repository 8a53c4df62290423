# yaml-language-server: $schema=../../pipeline.schema.json
# Aiyagari (1994), "Uninsured Idiosyncratic Risk and Aggregate Saving", Table II.
params:
  beta: 0.96          # the discount factor
  theta: 0.36         # capital's share
  delta: 0.08         # depreciation
  debt_limit: 0
  states: 7           # of the income chain

stages:
  risks:
    kind: sql
    description: The paper's eight income processes. It gives the unconditional s.d., and Tauchen's method takes the innovation's
    query: |
      SELECT spread::DOUBLE AS spread, rho::DOUBLE AS rho, spread * sqrt(1 - rho ^ 2) AS sd
      FROM unnest([0.2, 0.4]) AS s(spread), unnest([0, 0.3, 0.6, 0.9]) AS r(rho)
      ORDER BY ALL

  chains:
    kind: model
    description: A Markov chain for each process
    model: markov.tauchen
    params: [states]
    params_from: risks

  economies:
    kind: model
    description: An equilibrium for each process and each risk aversion
    model: household.equilibrium
    inputs: {income: {table: chains, matching: [rho, sd]}}
    params: [beta, theta, delta, debt_limit]
    params_from: risks
    matrix: {sigma: [1, 3, 5]}        # risk aversion, which the paper calls mu

  verdicts:
    kind: compare
    claims: claims.yaml
    params: [beta]

  report:
    kind: report
    text: report.md
    params: [beta, theta, delta]
