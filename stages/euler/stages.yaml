# Alan, Attanasio and Browning: estimating Euler equations with noisy consumption data.
include: [psid.yaml]

params:
  # Table 4
  gamma: 4
  beta: 0.95
  sigma_n: 0.02
  sigma_u: 0.1
  mu: 0.05
  rho: 0.6
  sigma_r: 0.025        # of the innovation, as the appendix defines it
  nu: 0.004
  # Section 3
  periods: 100
  households: 100
  replications: 1000
  # Ours
  seed: 1
  noise_replications: 300
  keep_spurious: false  # true turns off our screen of roots; see the report

stages:
  lives:
    kind: model
    model: euler.simulate
    description: Whole lives and the consumption rule, to check what the paper says of them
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
    model: euler.monte_carlo
    description: Tables 1 and 2
    matrix: {rates: [common, household]}
    params:
      <<: *economy
      replications: "${replications}"
      keep_spurious: "${keep_spurious}"
      panel_years: [15, 25]
      noise_variances: ["${nu}"]

  noise:
    kind: model
    model: euler.monte_carlo
    description: The short panel, from no noise to more than the paper's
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

  verdicts:
    kind: compare
    description: Every surviving printed number and statement against ours
    claims: [claims/tables.yaml, claims/statements.yaml]
    params: {gamma: "${gamma}", beta: "${beta}", sigma_n: "${sigma_n}", sigma_u: "${sigma_u}",
             mu: "${mu}", rho: "${rho}", sigma_r: "${sigma_r}", nu: "${nu}"}

  report:
    kind: report
    description: The replication report
    text: report.md
