# Online Data Appendices A (the first wave of the HFCS) and B (the CHFS of 2011).
params:
  head_age: {from: 25, to: 65}
  # The part of each kind of HFCS fund that counts as stock. The paper adjusts by kind without saying how.
  stock_in_funds: {equity: 1, hedge: 0, other: 0}

stages:
  printed_hfcs:
    kind: ingest
    description: HFCS Table 1, as printed
    file: published/portfolio/hfcs-table1.csv
    missing: ["?"]
    source: Hubar, Koulovatianos and Li (2014), CFS Working Paper 489
    public: true

  printed_hfcs_mean:
    like: printed_hfcs
    description: HFCS Table 2, as printed
    file: published/portfolio/hfcs-table2.csv

  printed_chfs:
    like: printed_hfcs
    description: CHFS Table 1, as printed
    file: published/portfolio/chfs-table1.csv

  hfcs_shares:
    kind: sql
    description: Stock shares by country and income quintile
    inputs: {hfcs: surveys.hfcs}
    aggregate: true
    params: [&ages {youngest: "${head_age.from}", oldest: "${head_age.to}"}, "${stock_in_funds}"]
    sql: hfcs_shares.sql

  hfcs_sample:
    kind: sql
    description: Households in the HFCS, before and after each filter
    inputs: {hfcs: surveys.hfcs}
    aggregate: true
    params: *ages
    query: |
      SELECT count(DISTINCT country) AS countries, count(*) AS households,
             count(*) FILTER (age BETWEEN $youngest AND $oldest) AS of_age,
             count(*) FILTER (age BETWEEN $youngest AND $oldest AND income = 0) AS without_income
      FROM hfcs WHERE implicate = 1

  chfs_shares:
    kind: sql
    description: Stock shares by income quintile
    inputs: {chfs: surveys.chfs}
    aggregate: true
    params: *ages
    query: |
      WITH ranked AS (
        SELECT *, weighted_ntile(income, weight, 5) AS quintile,
               listed_stock + unlisted_stock + funds + wealth_products AS stock
        FROM chfs WHERE age BETWEEN $youngest AND $oldest AND income <> 0 AND weight > 0)
      SELECT quintile,
             weighted_mean(CASE WHEN financial_assets > 0 THEN 100 * stock / financial_assets ELSE 0 END, weight) AS stocks,
             weighted_mean(income, weight) AS income,
             weighted_mean(total_assets, weight) AS total_assets,
             weighted_mean(financial_assets, weight) AS financial_assets
      FROM ranked GROUP BY quintile ORDER BY quintile

  chfs_sample:
    kind: sql
    description: Households in the CHFS, before and after each filter
    inputs: {chfs: surveys.chfs}
    aggregate: true
    params: *ages
    query: |
      SELECT count(*) AS households,
             count(*) FILTER (age BETWEEN $youngest AND $oldest) AS of_age,
             count(*) FILTER (age BETWEEN $youngest AND $oldest AND income = 0) AS without_income
      FROM chfs

  gradients:
    kind: sql
    description: Whether each country's printed stock share rises with income
    inputs: [printed_hfcs, printed_chfs, printed_table6]
    query: |
      WITH shares AS (
        SELECT country, quintile AS bracket, stocks FROM printed_hfcs WHERE stocks IS NOT NULL
        UNION ALL SELECT 'China', quintile, stocks FROM printed_chfs
        UNION ALL SELECT 'US', bracket, stocks FROM printed_table6)
      SELECT country, arg_max(stocks, bracket) > arg_min(stocks, bracket) AS top_above_bottom,
             list(stocks ORDER BY bracket) = list(stocks ORDER BY stocks) AS never_falls
      FROM shares GROUP BY country ORDER BY country

  china_groups:
    kind: sql
    description: China's printed quintiles, in thousands of yuan; its shares are of financial assets
    inputs: [printed_chfs]
    query: |
      SELECT quintile AS bracket, financial_assets / 1000 AS assets, income / 1000 AS income,
             1 AS asset, stocks / 100 AS share
      FROM printed_chfs ORDER BY bracket

  fit_china:
    like: fit_stocks
    description: One risky asset fitted to China. The fixed values are assumed, from Table 3's first column
    inputs: {groups: china_groups, targets: china_groups}
