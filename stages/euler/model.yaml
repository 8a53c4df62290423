# Section 3 and the appendix: the life-cycle model, and the Monte Carlo of Tables 1 and 2.
params:
  economy: [gamma, beta, sigma_n, sigma_u, mu, rho, sigma_r, periods, households, seed]

stages:
  lives:
    kind: model
    description: Whole lives and the consumption rule, to check what the paper says of them
    model: euler.simulate
    params:
      - "${economy}"
      - nu
      - {rates: household, replications: 3, years: "${periods}", policy_cash: [0, 0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4]}

  monte_carlo:
    kind: model
    description: Tables 1 and 2
    model: euler.monte_carlo
    matrix: {rates: [common, household]}
    params:
      ["${economy}", replications, keep_spurious, other_searches, {panel_years: [15, 25], noise_variances: ["${nu}"]}]

  noise:
    like: monte_carlo
    description: The short panel, from no noise to the variance in Table 4
    params:
      replications: "${noise_replications}"
      other_searches: 0
      panel_years: [15]
      noise_variances: [0, 0.00025, 0.00075, 0.004]

  large:
    like: monte_carlo
    description: Panels large enough to show where each estimator converges, with two kinds of noise
    matrix: {noise_shape: [lognormal, skewed]}
    params:
      rates: household
      households: "${large_households}"
      replications: "${large_replications}"
      other_searches: 0
      panel_years: [25]

  estimates:
    kind: sql
    description: Every estimate, one a row, under our rule (judged) and under each of the others
    inputs: [monte_carlo_draws, monte_carlo_alternatives]
    sql: estimates.sql

  cells:
    kind: sql
    description: The Monte Carlo results in the shape of the printed tables
    inputs: [monte_carlo, estimates, noise]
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

  resampled:
    kind: sql
    description: The errors of each estimator as judged, with our screen, and in resamples of the replications
    inputs: [estimates, errors]
    params: [resamples]
    sql: resampled.sql

  statements:
    kind: sql
    description: The number behind each statement about the Monte Carlo, with its simulation error
    inputs: [resampled]
    sql: statements.sql
