# Section 4: one risky asset, and income risk that it does not span.
stages:
  printed_table3:
    kind: ingest
    description: Table 3, as printed
    file: published/portfolio/table3.csv
    source: Hubar, Koulovatianos and Li (2014), CFS Working Paper 489
    public: true

  printed_table4:
    like: printed_table3
    description: Table 4, as printed
    file: published/portfolio/table4.csv

  continuous_cases:
    kind: sql
    description: Table 3's columns, and the first at lower correlations (Figure 5B)
    inputs: {printed: printed_table3}
    params: {benchmark: 1}
    sql: cases.sql

  discrete_cases:
    like: continuous_cases
    description: Table 4's columns, and the second at lower correlations (Figure 6B)
    inputs: {printed: printed_table4}
    params: {benchmark: 2}

  printed_continuous:
    kind: sql
    description: Table 3's columns alone
    inputs: [continuous_cases]
    query: SELECT * FROM continuous_cases WHERE as_printed ORDER BY calibration

  printed_discrete:
    kind: sql
    description: Table 4's columns alone
    inputs: [discrete_cases]
    query: SELECT * FROM discrete_cases WHERE as_printed ORDER BY calibration

  continuous:
    kind: model
    description: Our solution in continuous time
    model: portfolio.continuous
    inputs: [groups]
    params_from: continuous_cases

  chebyshev:
    kind: model
    description: The paper's method for continuous time
    model: portfolio.chebyshev
    inputs: [groups]
    params_from: printed_continuous

  discrete:
    kind: model
    description: Our solution in discrete time
    model: portfolio.discrete
    inputs: [groups]
    params_from: discrete_cases

  weaker_cases:
    kind: sql
    description: Table 4's last three columns with a weaker correlation. The factor was found by trying
    inputs: [printed_discrete]
    params: [correlation_factor]
    query: |
      SELECT * REPLACE ($correlation_factor * rho_ys AS rho_ys, false AS as_printed)
      FROM printed_discrete WHERE calibration > 1 ORDER BY calibration

  discrete_weaker:
    like: discrete
    description: Our solution in discrete time at those correlations
    params_from: weaker_cases

  projection:
    kind: model
    description: The paper's method for discrete time, whose degree it does not give
    model: portfolio.projection
    inputs: [groups]
    params_from: printed_discrete
    matrix: {degree: [1, 2, 3]}

  projection_fine:
    like: projection
    description: The same on the finer grid that the paper says changes nothing
    params: {degree: 1, grid_points: 150}

  solutions:
    kind: sql
    description: Every method's stock shares beside the data, in percent
    inputs: [continuous, continuous_formula, chebyshev, discrete, discrete_weaker, projection, printed_table6]
    sql: solutions.sql

  fits:
    kind: sql
    description: How far each solution lies from the data, and from the accurate solution
    inputs: [solutions]
    query: |
      SELECT timing, method, calibration, rho_ys, as_printed, count(share) AS brackets,
             sqrt(avg((share - data) ^ 2)) AS rms_gap,
             1 - avg((share - data) ^ 2) / var_pop(data) FILTER (share IS NOT NULL) AS explained,
             max(abs(share - accurate)) FILTER (bracket < 6) AS error_below_top,
             max(abs(share - accurate)) AS error,
             min(saving_rate) AS least_saving_rate,
             arg_min(status, bracket) AS status
      FROM solutions GROUP BY ALL ORDER BY ALL

  panels:
    kind: sql
    description: The lines of Figures 5 and 6
    inputs: [solutions]
    query: |
      SELECT CASE WHEN NOT as_printed THEN 'B. Column ' || calibration || ', lower correlations'
                  WHEN rho_ys = 1 THEN 'A. Column ' || if(timing = 'discrete', 2, 1) || ', correlation 1'
                  ELSE if(rho_ys > 0.5, 'C', 'D') || '. Column ' || calibration || ', correlation ' || rho_ys END AS panel,
             CASE WHEN NOT as_printed THEN rho_ys::VARCHAR
                  WHEN timing = 'discrete' AND calibration = 1 THEN 'first' ELSE method END AS series, *
      FROM solutions
      WHERE method = 'accurate' OR as_printed AND (timing = 'continuous' OR method = 'projection 1' AND calibration > 1)
      ORDER BY ALL

  stock_targets:
    kind: sql
    description: The printed stock shares
    inputs: [targets]
    query: SELECT * FROM targets WHERE asset = 1 ORDER BY bracket

  fit_stocks:
    kind: model
    description: Whether Table 3's first column is the least distance from the stock shares
    model: portfolio.minimum_distance
    inputs: {groups: groups, targets: stock_targets}
    params: "${one_asset_fit}"

  fit_holders:
    like: fit_stocks
    description: Table 3's first column at the stockholders' own means, and refitted to their shares
    inputs: {groups: holder_groups, targets: holder_groups}
