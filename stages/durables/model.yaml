# The equilibria: the base case, Tables 4 and 5, the paper's statements, and checks.
stages:
  printed_income:
    kind: ingest
    description: Table 1's income states and transition matrix
    file: published/durables/income.csv
    source: &paper Gruber and Martin (2003), International Finance Discussion Paper 773
    public: true

  income:
    kind: sql
    description: The printed income chain, one row a transition
    inputs: [printed_income]
    query: |
      SELECT state, level, CAST(substr(target, 4) AS INTEGER) AS next_state, probability
      FROM (UNPIVOT printed_income ON COLUMNS('^to_') INTO NAME target VALUE probability)
      ORDER BY state, next_state

  baseline:
    kind: model
    description: The base case, without borrowing
    model: durables.equilibrium
    inputs: [income]
    params: &base_case
      <<:
        - &table1
          <<: &all_but_alpha
            beta: "${beta}"
            sigma: "${sigma}"
            theta: "${theta}"
            delta: "${delta}"
            housing_delta: "${housing_delta}"
          alpha: "${alpha}"
        - &costs
          buy_cost: "${buy_cost}"
          sell_cost: "${sell_cost}"
      borrowing: none

  # Tables 4 and 5

  limits:
    kind: sql
    description: The borrowing limits of the two tables
    query: |
      FROM (VALUES ('none', 'Without borrowing'), ('natural', 'With the natural limit')) AS t(borrowing, regime)

  cases:
    kind: sql
    description: The rows of Tables 4 and 5
    inputs: [limits]
    query: |
      SELECT borrowing, cost_percent, cost_percent / 100 AS buy_cost, cost_percent / 100 AS sell_cost
      FROM limits, unnest([1, 3, 5]) AS c(cost_percent)
      ORDER BY borrowing DESC, cost_percent

  solved:
    kind: model
    description: Tables 4 and 5 from the printed calibration
    model: durables.equilibrium
    inputs: [income]
    params: *table1
    params_from: cases

  cells:
    kind: sql
    description: The same, laid out as the paper prints them
    inputs: {solved: solved, shares: solved_shares}
    sql: cells.sql

  psid_solved:
    kind: model
    description: Tables 4 and 5 from the income chain that we estimate
    model: durables.equilibrium
    inputs: {income: psid_income}
    params: *table1
    params_from: cases

  psid_cells:
    kind: sql
    description: The same, laid out as the paper prints them
    inputs: {solved: psid_solved, shares: psid_solved_shares}
    sql: cells.sql

  cex_solved:
    kind: model
    description: The printed income chain with the costs that we estimate
    model: durables.equilibrium
    inputs: [income]
    params: *table1
    params_from: cex_cases

  psid_cex_solved:
    kind: model
    description: The income chain and the costs, both as we estimate them
    model: durables.equilibrium
    inputs: {income: psid_income}
    params: *table1
    params_from: cex_cases

  # Calibration

  alpha_printed:
    kind: model
    description: The alpha that gives the median household the housing share stated in Section 4
    model: durables.calibration
    inputs: [income]
    params:
      <<: &calibration
        <<: [*all_but_alpha, *costs]
        borrowing: none
        asset_points: 150
        housing_points: 30
      target: "${housing_share}"
      statistic: median

  alpha_scf:
    kind: model
    description: The alpha that gives the housing share of the SCF sub-sample
    model: durables.calibration
    inputs: [income]
    params: *calibration
    params_from: scf_targets

  # The paper's statements

  more_costs:
    kind: sql
    description: Costs beyond those of the tables
    inputs: [limits]
    query: |
      SELECT borrowing, CAST(cost AS DOUBLE) AS buy_cost, buy_cost AS sell_cost
      FROM limits, unnest([0, 0.075, 0.1, 0.15]) AS c(cost)
      ORDER BY borrowing DESC, cost

  more_solved:
    kind: model
    description: An equilibrium at each of those costs
    model: durables.equilibrium
    inputs: [income]
    params: *table1
    params_from: more_costs

  cost_sweep:
    kind: sql
    description: Equilibria from no costs to 15% each way
    inputs: [solved, more_solved]
    query: |
      SELECT * EXCLUDE (buy_cost, sell_cost, cost_percent), buy_cost AS cost
      FROM (FROM solved UNION ALL BY NAME FROM more_solved)
      ORDER BY borrowing DESC, cost

  prohibitive:
    kind: model
    description: Costs at which nobody moves, so that only capital and prices are determined
    model: durables.equilibrium
    inputs: [income]
    params: {<<: *table1, borrowing: none, buy_cost: 0.4}
    matrix: {sell_cost: [0.2, 0.4]}

  alpha_sweep:
    kind: model
    description: Equilibria from mostly housing to Aiyagari's economy
    model: durables.equilibrium
    inputs: [income]
    params: {<<: [*all_but_alpha, *costs]}
    matrix:
      borrowing: [none, natural]
      alpha: [0.3, 0.5, 0.6, 0.7, 0.8, 0.9, 1]

  sensitivity:
    kind: sql
    description: Percent changes from costs of 1% to costs of 5%
    inputs: [solved]
    query: |
      SELECT borrowing, 100 * (high.capital / low.capital - 1) AS capital,
             100 * (high.gini_wealth / low.gini_wealth - 1) AS gini_wealth,
             100 * (high.gini_housing / low.gini_housing - 1) AS gini_housing
      FROM solved low JOIN solved high USING (borrowing)
      WHERE low.cost_percent = 1 AND high.cost_percent = 5
      ORDER BY borrowing DESC

  variant_cases:
    kind: sql
    description: Other readings of the base case. Section 4 reports costs of 2.5% and 7%.
    params: {<<: *costs, beta: "${beta}", housing_delta: "${housing_delta}"}
    query: |
      FROM (VALUES
        ('asymmetric', 'none', 0.025::DOUBLE, 0.07::DOUBLE, $housing_delta::DOUBLE, $beta::DOUBLE),
        ('collateral', 'collateral', $buy_cost, $sell_cost, $housing_delta, $beta),
        ('depreciation', 'none', $buy_cost, $sell_cost, $housing_delta + 0.02, $beta),
        ('impatient', 'none', $buy_cost, $sell_cost, $housing_delta, $beta - 0.05)
      ) AS t(variant, borrowing, buy_cost, sell_cost, housing_delta, beta)
      ORDER BY variant

  variants:
    kind: model
    description: An equilibrium for each of those readings
    model: durables.equilibrium
    inputs: [income]
    params: {sigma: "${sigma}", alpha: "${alpha}", theta: "${theta}", delta: "${delta}"}
    params_from: variant_cases

  # Evidence on the gap between the printed tables and ours

  printed_stocks:
    kind: ingest
    description: The printed capital and interest rates of Tables 4 and 5
    file: published/durables/table?-stocks.csv
    file_column: file
    columns: [cost_percent, capital, gross_r]
    source: *paper
    public: true

  printed_rates:
    kind: sql
    description: Each printed interest rate, beside the one that the printed capital implies
    inputs: [printed_stocks]
    params: {theta: "${theta}", delta: "${delta}"}
    query: |
      SELECT CASE WHEN file LIKE '%table4%' THEN 'none' ELSE 'natural' END AS borrowing,
             cost_percent, cost_percent / 100 AS buy_cost, cost_percent / 100 AS sell_cost,
             round(gross_r - 1, 4) AS fixed_r, capital AS printed_capital,
             $theta * pow(capital, $theta - 1) - $delta AS implied_r
      FROM printed_stocks ORDER BY borrowing DESC, cost_percent

  at_printed_rates:
    kind: model
    description: What households would hold at each printed interest rate
    model: durables.equilibrium
    inputs: [income]
    params: *table1
    params_from: printed_rates

  baseline_checks:
    kind: sql
    description: The base case three ways
    inputs: [baseline, finer_grid, paper_method, baseline_diagnostics, finer_grid_diagnostics,
             paper_method_diagnostics]
    sql: baseline_checks.sql

  finer_grid:
    kind: model
    description: The base case on twice as many points each way
    model: durables.equilibrium
    inputs: [income]
    params: {<<: *base_case, asset_points: 400, housing_points: 120}

  paper_method:
    kind: model
    description: The base case by the paper's discrete search, on a small grid
    model: durables.equilibrium
    inputs: [income]
    params: {<<: *base_case, method: paper, asset_points: 80, housing_points: 24, tolerance: 0.01}
