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
    params: [income_inertia]
    query: |
      SELECT state, level, CAST(substr(target, 4) AS INTEGER) AS next_state,
             (1 - $income_inertia) * p + if(state = next_state, $income_inertia, 0) AS probability
      FROM (UNPIVOT printed_income ON COLUMNS('^to_') INTO NAME target VALUE p)
      ORDER BY state, next_state

  baseline:
    kind: model
    description: The base case, without borrowing
    model: durables.equilibrium
    inputs: {income: income}
    params: [beta, sigma, alpha, theta, delta, housing_delta, buy_cost, sell_cost, {borrowing: none}, "${grid}"]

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
    like: baseline
    description: Tables 4 and 5 from the printed calibration
    params: {borrowing: , buy_cost: , sell_cost: }
    params_from: cases

  cells:
    kind: sql
    description: The same, laid out as the paper prints them
    inputs: {solved: solved, shares: solved_shares}
    sql: cells.sql

  psid_solved:
    like: solved
    description: Tables 4 and 5 from the income chain that we estimate
    inputs: {income: psid_income}

  psid_cells:
    like: cells
    description: The same, laid out as the paper prints them
    inputs: {solved: psid_solved, shares: psid_solved_shares}

  cex_solved:
    like: solved
    description: The printed income chain with the costs that we estimate
    params_from: cex_cases

  psid_cex_solved:
    like: psid_solved
    description: The income chain and the costs, both as we estimate them
    params_from: cex_cases

  # Calibration

  alpha_printed:
    like: baseline
    description: The alpha that gives the median household the housing share stated in Section 4
    model: durables.calibration
    params: [{alpha: , target: "${housing_share}", statistic: median, asset_points: 150, housing_points: 30}, "${grid}"]

  alpha_scf:
    like: alpha_printed
    description: The alpha that gives the housing share of the SCF sub-sample
    params: {target: , statistic: }
    params_from: scf_targets

  # The paper's statements

  more_costs:
    kind: sql
    description: Costs beyond those of the tables
    inputs: [limits]
    params: [more_costs]
    query: |
      SELECT borrowing, CAST(cost AS DOUBLE) AS buy_cost, buy_cost AS sell_cost
      FROM limits, unnest($more_costs) AS c(cost)
      ORDER BY borrowing DESC, cost

  more_solved:
    like: solved
    description: An equilibrium at each of those costs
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
    like: baseline
    description: Costs at which nobody moves, so that only capital and prices are determined
    params: {buy_cost: 0.4}
    matrix: {sell_cost: [0.2, 0.4]}

  alpha_sweep:
    like: baseline
    description: Equilibria from mostly housing to Aiyagari's economy
    matrix: {borrowing: [none, natural], alpha: "${alphas}"}

  curvature:
    kind: sql
    description: The curvature of utility in nondurables, for a given house
    params: [alpha, sigma]
    query: SELECT 1 + $alpha * ($sigma - 1) AS sigma

  same_curvature:
    like: baseline
    description: Aiyagari's economy with that curvature
    params: {alpha: 1, sigma: }
    params_from: curvature

  fixed_rate_cases:
    kind: sql
    description: Two of the paper's comparisons, with the interest rate held at the base case's
    inputs: [baseline]
    params: [beta, buy_cost, sell_cost]
    query: |
      SELECT t.*, round(r, 5) AS fixed_r FROM baseline, (VALUES
        ('cheap', 0.01::DOUBLE, 0.01::DOUBLE, $beta::DOUBLE),
        ('costly', 0.05, 0.05, $beta),
        ('impatient', $buy_cost, $sell_cost, $beta - 0.05)
      ) AS t(variant, buy_cost, sell_cost, beta)
      ORDER BY variant

  at_fixed_rate:
    like: baseline
    description: What households do in each of those cases
    params: {beta: , buy_cost: , sell_cost: }
    params_from: fixed_rate_cases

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
    params: [buy_cost, sell_cost, beta, housing_delta]
    query: |
      FROM (VALUES
        ('asymmetric', 'none', 0.025::DOUBLE, 0.07::DOUBLE, $housing_delta::DOUBLE, $beta::DOUBLE),
        ('collateral', 'collateral', $buy_cost, $sell_cost, $housing_delta, $beta),
        ('depreciation', 'none', $buy_cost, $sell_cost, $housing_delta + 0.02, $beta),
        ('impatient', 'none', $buy_cost, $sell_cost, $housing_delta, $beta - 0.05)
      ) AS t(variant, borrowing, buy_cost, sell_cost, housing_delta, beta)
      ORDER BY variant

  variants:
    like: solved
    description: An equilibrium for each of those readings
    params: {beta: , housing_delta: }
    params_from: variant_cases

  # The economy that came nearest to Tables 4 and 5, found by trying. It is shown, and never judged.

  persistent_income:
    like: income
    description: The printed chain, with nine chances in ten of staying put
    params: {income_inertia: 0.9}

  persistent_none:
    like: baseline
    description: Table 4 with that chain and far less risk aversion
    inputs: {income: persistent_income}
    params: {sigma: 1.3, buy_cost: , sell_cost: }
    params_from: table_costs

  persistent_fixed:
    like: persistent_none
    description: Table 5 likewise, with debts of at most 1
    params: {borrowing: fixed, debt_limit: 1}

  table_costs:
    kind: sql
    description: The costs of Tables 4 and 5
    inputs: [cases]
    query: SELECT DISTINCT * EXCLUDE (borrowing) FROM cases ORDER BY cost_percent

  persistent:
    kind: sql
    description: Both, each under the name of the limit that it stands in for
    inputs: {none: persistent_none, fixed: persistent_fixed}
    query: SELECT 'none' AS borrowing, * FROM "none" UNION ALL SELECT 'natural', * FROM fixed

  persistent_shares:
    like: persistent
    description: Their distributions
    inputs: {none: persistent_none_shares, fixed: persistent_fixed_shares}

  persistent_cells:
    like: cells
    description: The same, laid out as the paper prints them
    inputs: {solved: persistent, shares: persistent_shares}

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
    params: [theta, delta]
    query: |
      SELECT CASE WHEN file LIKE '%table4%' THEN 'none' ELSE 'natural' END AS borrowing,
             cost_percent, cost_percent / 100 AS buy_cost, cost_percent / 100 AS sell_cost,
             round(gross_r - 1, 4) AS fixed_r, capital AS printed_capital,
             $theta * pow(capital, $theta - 1) - $delta AS implied_r
      FROM printed_stocks ORDER BY borrowing DESC, cost_percent

  at_printed_rates:
    like: solved
    description: What households would hold at each printed interest rate
    params_from: printed_rates

  baseline_checks:
    kind: sql
    description: The base case three ways
    inputs: [baseline, finer_grid, paper_method, baseline_diagnostics, finer_grid_diagnostics,
             paper_method_diagnostics]
    sql: baseline_checks.sql

  finer_grid:
    like: baseline
    description: The base case on twice as many points each way
    params: ["${finer_grid}"]

  paper_method:
    like: baseline
    description: The base case by the paper's discrete search, on a small grid
    params: [{method: paper}, "${paper_grid}"]
