# Table 1: Hall's regression on US quarterly data.
stages:
  us_quarterly:
    kind: ingest
    description: Consumption of non-durables, its price and the bill rate
    file: published/us-quarterly.csv
    source: Bureau of Economic Analysis and Federal Reserve Board; see raw-data/published/README.md
    public: true
    types: {quarter: text}
    checks: {unique: [quarter]}

  quarters:
    kind: sql
    description: Those series by numbered quarter, with the rate as a quarterly fraction
    inputs: [us_quarterly]
    query: |
      SELECT 4 * left(quarter, 4)::BIGINT + right(quarter, 1)::BIGINT - 1 AS period,
        real_nondurables_per_head AS consumption, nondurables_price AS price,
        tbill_pct / 400 AS nominal_rate
      FROM us_quarterly ORDER BY period

  hall_sample:
    kind: sql
    description: The first and last quarter of the regression
    params: [first_year, last_year]
    query: SELECT 4 * $first_year AS first_period, 4 * $last_year + 3 AS last_period

  hall:
    kind: model
    description: Table 1
    model: participation.hall
    inputs: {series: quarters}
    params_from: hall_sample
    params: {windows: "${variance_windows}"}

  quarters_cut:
    kind: sql
    description: The series up to the end of the sample
    inputs: [quarters, hall_sample]
    query: SELECT quarters.* FROM quarters, hall_sample WHERE period <= last_period ORDER BY period

  hall_cut:
    like: hall
    description: Table 1 without any data after the sample, even for the variance
    inputs: {series: quarters_cut}

  quarters_later_rate:
    kind: sql
    description: The series with the bill rate dated a quarter later
    inputs: [quarters]
    query: |
      SELECT * REPLACE (lead(nominal_rate) OVER (ORDER BY period) AS nominal_rate)
      FROM quarters ORDER BY period

  hall_later_rate:
    like: hall
    description: Table 1 with the bill rate of the quarter in which growth ends
    inputs: {series: quarters_later_rate}

  vintages:
    kind: ingest
    description: Real spending on non-durables, as it was published at earlier dates
    file: vintages/us-nondurables-vintages.csv
    source: >-
      Federal Reserve Bank of Philadelphia, Real-Time Data Set for Macroeconomists, series RCONND (a column quarter,
      as 1951Q1, and one for each vintage, as rconnd_01Q3)
    public: true
    types: {quarter: text}
    checks: {unique: [quarter]}

  vintage_quarters:
    kind: sql
    description: Each vintage of consumption, in total and not per head, with today's prices and bill rate
    inputs: [vintages, quarters]
    query: |
      SELECT vintage, period, old.consumption, price, nominal_rate
      FROM (SELECT 4 * left(quarter, 4)::BIGINT + right(quarter, 1)::BIGINT - 1 AS period,
              COLUMNS('(?i)^rconnd_(.*)$')::DOUBLE AS '\1' FROM vintages)
        UNPIVOT INCLUDE NULLS (consumption FOR vintage IN (COLUMNS(* EXCLUDE (period)))) AS old
      JOIN quarters USING (period)
      ORDER BY vintage, period

  vintage_samples:
    kind: sql
    description: The vintages that cover the whole sample
    inputs: [vintage_quarters, hall_sample]
    query: |
      SELECT vintage, first_period, last_period FROM vintage_quarters, hall_sample
      WHERE period BETWEEN first_period AND last_period
      GROUP BY ALL HAVING count(consumption) = count(*) ORDER BY vintage

  hall_vintages:
    like: hall
    description: Table 1 on each of those vintages
    inputs: {series: {table: vintage_quarters, matching: [vintage]}}
    params_from: vintage_samples
