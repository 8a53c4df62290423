# What the study takes from the SCF, the PSID and the CEX.
stages:
  # SCF 2001: Tables 2 and 3

  scf_households:
    kind: sql
    description: One row a household and sample, with its five implicates averaged
    inputs: {scf: surveys.scf2001}
    params: [min_age, max_age]
    sql: scf_households.sql

  scf_summary:
    kind: sql
    description: Table 2
    inputs: [scf_households]
    query: |
      WITH long AS (
        UNPIVOT scf_households ON wealth, house, financial, income, business, age, other_property
        INTO NAME variable VALUE amount
      )
      SELECT sample, variable, weighted_mean(amount, weight) AS mean,
             weighted_median(amount, weight) AS median, count(*) AS households
      FROM long GROUP BY ALL ORDER BY ALL

  scf_shares:
    kind: sql
    description: Table 3, in percent but for the Gini index
    inputs: [scf_households]
    sql: scf_shares.sql

  scf_lorenz:
    kind: sql
    description: Lorenz curves of the sub-sample
    inputs: [scf_households]
    query: |
      WITH long AS (
        UNPIVOT (SELECT weight, house AS housing, financial, wealth FROM scf_households WHERE sample = 'sub')
        ON housing, financial, wealth INTO NAME variable VALUE amount
      )
      SELECT variable, step / 50 AS population, lorenz(amount, weight, step / 50) AS share
      FROM long, range(51) AS steps(step)
      GROUP BY variable, step ORDER BY variable, step

  scf_targets:
    kind: sql
    description: House value over wealth in the sub-sample, as a ratio of means and for the median household
    inputs: [scf_households]
    query: |
      WITH owners AS (FROM scf_households WHERE sample = 'sub')
      SELECT 'mean' AS statistic, sum(weight * house) / sum(weight * wealth) AS target FROM owners
      UNION ALL
      SELECT 'median', 1 / weighted_median(wealth / house, weight) FROM owners
      ORDER BY statistic

  scf_compared:
    kind: sql
    description: Table 2 with the two samples side by side
    inputs: [scf_summary]
    query: |
      SELECT variable, total.mean AS total_mean, sub.mean AS sub_mean,
             total.median AS total_median, sub.median AS sub_median
      FROM scf_summary total JOIN scf_summary sub USING (variable)
      WHERE total.sample = 'total' AND sub.sample = 'sub' ORDER BY variable

  # PSID 1990-94: the income chain of Table 1

  psid:
    kind: psid_extract
    description: Heads' age and labour income, 1990-94
    waves: 1990-1994
    columns: [age, head_labor_income]

  psid_earnings:
    kind: sql
    description: Heads of working age with some earnings
    inputs: [psid]
    params: [min_age, max_age, min_earnings]
    query: |
      SELECT household, year, head_labor_income AS earnings FROM psid
      WHERE age BETWEEN $min_age AND $max_age AND head_labor_income >= $min_earnings
      ORDER BY household, year

  psid_quartiles:
    kind: transitions
    description: Moves between quartiles of earnings, unweighted and averaged over the pairs of years
    inputs: {data: psid_earnings}
    unit: household
    time: year
    value: earnings
    groups: 4
    aggregate: true

  psid_stationary:
    kind: model
    description: The long-run share of each quartile
    model: markov.stationary
    inputs: {chain: psid_quartiles}

  psid_income:
    kind: sql
    description: The same chain, scaled so that labor supply is one in the long run
    inputs: {chain: psid_quartiles, shares: psid_stationary}
    sql: scaled_chain.sql

  # CEX: the costs of Section 4

  cex_costs:
    kind: sql
    description: The median cost of buying and of selling a home, as a share of its price
    inputs: {purchases: surveys.cex_home_purchases, sales: surveys.cex_home_sales}
    query: |
      FROM (SELECT median(closing_costs / price) AS buy_cost, count(*) AS purchases
            FROM purchases WHERE own_home AND price > 0 AND closing_costs IS NOT NULL),
           (SELECT median(selling_costs / price) AS sell_cost, count(*) AS sales
            FROM sales WHERE sold AND price > 0 AND selling_costs IS NOT NULL)

  cex_cases:
    kind: sql
    description: Those costs under each borrowing limit
    inputs: [cex_costs, limits]
    query: |
      SELECT borrowing,
             coalesce(buy_cost, error('The CEX files hold no purchase with closing costs. Add more years.')) AS buy_cost,
             coalesce(sell_cost, error('The CEX files hold no sale with selling costs. Add more years.')) AS sell_cost
      FROM cex_costs, limits
      ORDER BY borrowing DESC
