# Section 3 and the appendix: the life-cycle model, and the Monte Carlo of Tables 1 and 2.
stages:
  lives:
    kind: model
    description: Whole lives and the consumption rule, to check what the paper says of them
    model: euler.simulate
    params:
      <<: &economy
        gamma: "${gamma}"
        beta: "${beta}"
        sigma_n: "${sigma_n}"
        sigma_u: "${sigma_u}"
        mu: "${mu}"
        rho: "${rho}"
        sigma_r: "${sigma_r}"
        periods: "${periods}"
        households: "${households}"
        seed: "${seed}"
      rates: household
      replications: 3
      years: "${periods}"
      nu: "${nu}"
      policy_cash: [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4]

  monte_carlo:
    kind: model
    description: Tables 1 and 2
    model: euler.monte_carlo
    matrix: {rates: [common, household]}
    params:
      <<: *economy
      replications: "${replications}"
      keep_spurious: "${keep_spurious}"
      panel_years: [15, 25]
      noise_variances: ["${nu}"]

  noise:
    kind: model
    description: The short panel, from no noise to more than the paper's
    model: euler.monte_carlo
    matrix: {rates: [common, household]}
    params:
      <<: *economy
      replications: "${noise_replications}"
      keep_spurious: "${keep_spurious}"
      panel_years: [15]
      noise_variances: [0, 0.00025, 0.00075, 0.002, 0.004]

  cells:
    kind: sql
    description: The Monte Carlo results in the shape of the printed tables
    inputs: [monte_carlo, monte_carlo_draws]
    sql: cells.sql

  errors:
    kind: sql
    description: Each estimator's bias and root mean squared error
    inputs: [monte_carlo]
    query: |
      SELECT rates, years, estimator, parameter, truth, mean, median, sd,
             estimator IN ('GMM-LN', 'GMM-D') AS proposed,
             mean - truth AS bias, mean_se AS bias_se,
             sqrt((mean - truth) ^ 2 + sd ^ 2) AS rmse
      FROM monte_carlo
      ORDER BY ALL

  histograms:
    kind: sql
    description: The sampling distributions in bins, for the figure
    inputs: [monte_carlo_draws]
    sql: histograms.sql
