# Sections 2 and 3: the closed form, its sensitivity and its fit.
params:
  household: [rho, eta, gamma, chi, r_f, mu_y, sigma_y]

stages:
  printed_table6:
    kind: ingest
    description: SCF Table 6, as printed
    file: published/portfolio/scf-table6.csv
    source: Hubar, Koulovatianos and Li (2014), CFS Working Paper 489
    public: true

  groups:
    kind: sql
    description: The six income brackets, as printed
    inputs: [printed_table6]
    query: SELECT bracket, assets, after_tax_income AS income FROM printed_table6 ORDER BY bracket

  targets:
    kind: sql
    description: Their printed shares; asset 1 is stocks and 2 is business equity
    inputs: [printed_table6]
    query: |
      SELECT bracket, 1 AS asset, stocks / 100 AS share FROM printed_table6
      UNION ALL SELECT bracket, 2, business / 100 FROM printed_table6
      ORDER BY bracket, asset

  closed_form:
    kind: model
    description: Proposition 1 at the printed brackets
    model: portfolio.closed_form
    inputs: [groups]
    params:
      - "${household}"
      - mean_returns: ["${r_s}", "${r_b}"]
        volatilities: ["${sigma_s}", "${sigma_b}"]
        correlations: [[1, "${rho_sb}"], ["${rho_sb}", 1]]
        income_loadings: ["${rho_ys}"]
        deduce_last_loading: true

  closed_form_scf:
    like: closed_form
    description: Proposition 1 at the brackets computed from the SCF
    inputs: {groups: scf_groups}

  closed_form_holders:
    like: closed_form
    description: Proposition 1 at the mean assets and income of each bracket's stockholders
    inputs: {groups: holder_groups}

  probes:
    kind: sql
    description: Households at which the signs of Table 1 are checked; one is in debt
    query: |
      SELECT * FROM (VALUES (1, -20, 30), (2, 50, 30), (3, 200, 30), (4, 2000, 30))
        AS probes(bracket, assets, income)

  signs:
    like: closed_form
    description: The saving rate with and without subsistence and income growth
    inputs: {groups: probes}
    matrix: {chi: [0, 2.94], mu_y: [0, 0.0115]}

  changes:
    kind: sql
    description: The exercises of Figures 3 and 4. The text gives the sizes for chi alone
    params: [chi, rho_sb, eta, gamma]
    query: |
      SELECT parameter, exercise, value::DOUBLE AS value FROM (VALUES
        ('chi', 'None', 0), ('chi', '-18%', 0.82 * $chi), ('chi', '-12%', 0.88 * $chi),
        ('chi', '+12%', 1.12 * $chi), ('chi', '+18%', 1.18 * $chi),
        ('correlation_1_2', '-0.10', $rho_sb - 0.1), ('correlation_1_2', '-0.05', $rho_sb - 0.05),
        ('correlation_1_2', '+0.05', $rho_sb + 0.05), ('correlation_1_2', '+0.10', $rho_sb + 0.1),
        ('eta', 'Halved', $eta / 2), ('eta', 'Doubled', 2 * $eta), ('eta', 'Time-separable', 1 / $gamma)
      ) AS changes(parameter, exercise, value)

  sensitivity:
    like: closed_form
    description: The closed form under each of those changes
    model: portfolio.sensitivity
    inputs: [groups, changes]

  exercises:
    kind: sql
    description: Each exercise beside the benchmark, in percent
    inputs: [sensitivity, changes, closed_form, groups]
    query: |
      SELECT DISTINCT parameter, exercise, changes.value, bracket, asset, income,
             100 * s.share AS share, 100 * s.saving_rate AS saving_rate,
             100 * b.share AS benchmark_share, 100 * b.saving_rate AS benchmark_saving_rate
      FROM sensitivity s JOIN changes USING (parameter, value)
        JOIN closed_form b USING (bracket, asset) JOIN groups USING (bracket)
      ORDER BY ALL

  figure3:
    kind: sql
    description: The lines of Figure 3
    inputs: [exercises]
    query: |
      SELECT CASE WHEN parameter = 'chi' THEN ['A. Stocks', 'B. Business equity'][asset] || ', by subsistence'
                  ELSE ['C. Stocks', 'D. Business equity'][asset] || ', by correlation' END AS panel, *
      FROM exercises WHERE exercise IN ('None', '-18%', '+18%', '-0.10', '+0.10') ORDER BY ALL

  effects:
    kind: sql
    description: How much each exercise moves the results, in percentage points
    inputs: [exercises]
    query: |
      SELECT parameter, exercise, any_value(value) AS value,
             sqrt(avg((share - benchmark_share) ^ 2)) AS on_shares,
             sqrt(avg((saving_rate - benchmark_saving_rate) ^ 2)) AS on_saving,
             max(saving_rate - benchmark_saving_rate) - min(saving_rate - benchmark_saving_rate) AS tilt
      FROM exercises GROUP BY parameter, exercise ORDER BY parameter, value

  benchmark:
    kind: sql
    description: The closed form against the printed shares, in percent
    inputs: [closed_form, targets]
    query: |
      WITH pairs AS (
        SELECT asset, bracket, 100 * closed_form.share AS model, 100 * targets.share AS data
        FROM closed_form JOIN targets USING (bracket, asset))
      SELECT asset, sqrt(avg((model - data) ^ 2)) AS rms_gap,
             1 - avg((model - data) ^ 2) / var_pop(data) AS explained,
             max(model) - min(model) AS model_span, max(data) - min(data) AS data_span,
             list(model ORDER BY bracket) = list(model ORDER BY model) AS rising
      FROM pairs GROUP BY asset ORDER BY asset

  fit:
    like: closed_form
    description: Section 3.1's fit. The paper gives neither bounds nor weights, so these are ours
    model: portfolio.minimum_distance
    inputs: [groups, targets]
    params:
      free: [mean_return_2, volatility_2, income_loading_1, correlation_1_2]
      lower: [0.04, 0.05, 0, -0.9]
      upper: [0.4, 1, 0.99, 0.9]

  fit_scf:
    like: fit
    description: The same fit to the brackets and weighted shares computed from the SCF
    inputs: {groups: scf_groups, targets: scf_targets}

  fit_long:
    like: fit
    description: The same fit to the printed shares, with no short positions
    params: {short_sales: false}

  fit_given_correlation:
    like: fit
    description: The same with the correlation of returns held at its printed value
    params: {free: [mean_return_2, volatility_2, income_loading_1], lower: [0.04, 0.05, 0], upper: [0.4, 1, 0.99]}
