# Section 4 and Table 3: food spending in the PSID, 1974-87.
params:
  min_years: 5
  min_age_1974: 22
  max_age_1987: 60      # assumed: the limit is illegible in our copy

stages:
  us_annual:
    kind: ingest
    description: Consumer prices and the three-month Treasury bill rate
    file: published/us-annual.csv
    columns: [year, cpi_u, tbill_pct]
    checks: {unique: [year]}
    source: Bureau of Labor Statistics (CPI-U); Federal Reserve Board, release H.15
    public: true

  real_rates:
    kind: sql
    description: The real return on bills held from the year before
    inputs: [us_annual]
    query: |
      SELECT now.year, now.cpi_u,
             (1 + before.tbill_pct / 100) * before.cpi_u / now.cpi_u - 1 AS real_rate
      FROM us_annual AS now JOIN us_annual AS before ON before.year = now.year - 1
      WHERE now.year BETWEEN 1974 AND 1987
      ORDER BY now.year

  psid:
    kind: psid_extract
    description: Food spending and the household, in the waves of the paper
    waves: 1974-1987
    columns: [age, family_size, marital_status, food_home, food_away]

  psid_wealth:
    kind: psid_extract
    description: Savings, for the rule against liquidity constraints
    waves: [1984]
    columns: [checking_savings]

  psid_screened:
    kind: sql
    description: Each household and year, with the first sample rule that it fails
    inputs: [psid, psid_wealth, real_rates]
    params: [min_years, min_age_1974, max_age_1987]
    sql: psid_screened.sql

  psid_panel:
    kind: sql
    description: The rows that pass every rule
    inputs: [psid_screened]
    query: |
      SELECT household, year, consumption, real_rate, family_size
      FROM psid_screened WHERE step = 7
      ORDER BY household, year

  psid_steps:
    kind: sql
    description: What each sample rule removes, and what is kept
    inputs: [psid_screened]
    aggregate: true
    query: |
      SELECT step, outcome, count(DISTINCT household) AS households, count(*) AS observations
      FROM psid_screened GROUP BY ALL ORDER BY step

  psid_sample:
    kind: sql
    description: The size of the sample, and the variance of its growth
    inputs: [psid_panel]
    aggregate: true
    query: |
      SELECT count(DISTINCT now.household) AS households, count(*) AS observations,
             var_samp(ln(now.consumption / before.consumption)) AS growth_variance
      FROM psid_panel AS now
      LEFT JOIN psid_panel AS before ON before.household = now.household AND before.year = now.year - 1

  psid_estimates:
    kind: model
    description: Table 3. Any root counts, and its status says if it looks spurious
    model: euler.estimate
    inputs: {panel: psid_panel}
    params: {keep_spurious: true}
    aggregate: true
