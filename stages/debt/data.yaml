# The series behind Figures 1 and 3. Files under fred/ and debt/ are the user's own, and optional.
stages:
  nominal_income:
    kind: ingest
    description: Disposable personal income
    file: [fred/DPI.csv, published/us-annual.csv]
    columns: [{period: [observation_date, date, year]}, {value: [dpi, disposable_income_bn]}]
    <<: &series
      types: {period: text, value: number}
      checks: {unique: [period]}
      public: true
    source: Bureau of Economic Analysis (FRED series DPI)

  real_income:
    kind: ingest
    description: Real disposable personal income
    file: [fred/DPIC96.csv, published/us-annual.csv]
    columns: [{period: [observation_date, date, year]}, {value: [dpic96, real_disposable_income_bn]}]
    <<: *series
    source: Bureau of Economic Analysis (FRED series DPIC96)

  household_debt:
    kind: ingest
    description: Household debt outstanding
    file: [fred/CMDEBT.csv, published/us-annual.csv]
    columns: [{period: [observation_date, date, year]}, {value: [cmdebt, household_debt_bn]}]
    <<: *series
    source: Federal Reserve Board, release Z.1 (FRED series CMDEBT)

  mortgage_debt:
    kind: ingest
    description: Home mortgages, for Section 1.1 only
    file: fred/HHMSDODNS.csv
    columns: [{period: [observation_date, date]}, {value: hhmsdodns}]
    <<: *series
    source: Federal Reserve Board, release Z.1, as FRED series HHMSDODNS
    url: https://fred.stlouisfed.org/graph/fredgraph.csv?id=HHMSDODNS

  consumer_debt:
    kind: ingest
    description: Consumer credit, for Section 1.1 only. The monthly series TOTALSL can stand in.
    file: [fred/HCCSDODNS.csv, fred/TOTALSL.csv]
    columns: [{period: [observation_date, date]}, {value: [hccsdodns, totalsl]}]
    <<: *series
    source: Federal Reserve Board, release Z.1, as FRED series HCCSDODNS; or release G.19, as TOTALSL
    url: https://fred.stlouisfed.org/graph/fredgraph.csv?id=HCCSDODNS

  debt_service:
    kind: ingest
    description: The debt service ratio, for Section 1.1 only
    file: fred/TDSP.csv
    columns: [{period: [observation_date, date]}, {value: tdsp}]
    <<: *series
    source: Federal Reserve Board, household debt service ratio, as FRED series TDSP
    url: https://fred.stlouisfed.org/graph/fredgraph.csv?id=TDSP

  census_inequality:
    kind: ingest
    description: Earnings inequality of men, which stands in for the paper's series
    file: published/us-earnings-inequality.csv
    columns: [year, gini_men, p90_p10_men]
    checks: {unique: [year], ranges: {gini_men: [0, 0.8]}}
    public: true
    source: Census Bureau, historical income table IE-2

  original_inequality:
    kind: ingest
    description: The paper's own inequality series
    file: debt/earnings-inequality.csv
    columns: [year, sd_log_earnings]
    types: {year: integer, sd_log_earnings: number}
    checks: {unique: [year], ranges: {sd_log_earnings: [0.05, 3]}}
    public: true
    source: Eckstein and Nagypál (2004), the s.d. of log wages of full-time men (columns year and sd_log_earnings)

  original_ltv:
    kind: ingest
    description: The paper's loan-to-value series
    file: debt/loan-to-value.csv
    columns: [year, ltv]
    types: {year: integer, ltv: number}
    checks: {unique: [year], ranges: {ltv: [0, 1]}}
    public: true
    source: Federal Housing Finance Board, the loan-to-price ratio on new homes as a fraction (columns year and ltv)

  annual:
    kind: sql
    description: Income and debt by year, deflated as in Appendix A
    inputs: [nominal_income, real_income, household_debt]
    sql: annual.sql

  composition:
    kind: sql
    description: Mortgages and consumer credit over income, at the end of each year
    inputs: [annual, mortgage_debt, consumer_debt]
    query: |
      -- FRED has given debt both in billions and in millions; income is in billions.
      CREATE MACRO over_income(debt, income) AS debt / income / if(debt > 30 * income, 1000, 1);
      CREATE MACRO year_ends(series) AS TABLE
        SELECT left(period, 4)::INTEGER AS year, arg_max(value, period) AS debt FROM query_table(series) GROUP BY year;
      SELECT year, over_income(m.debt, income) AS mortgage, over_income(c.debt, income) AS consumer
      FROM annual JOIN year_ends(mortgage_debt) AS m USING (year) JOIN year_ends(consumer_debt) AS c USING (year)
      ORDER BY year

  log_income:
    kind: sql
    description: Every complete year of real income, since the filter is least sure near its ends
    inputs: [real_income]
    query: |
      SELECT left(period, 4)::INTEGER AS year, ln(avg(value)) AS value
      FROM real_income
      GROUP BY year
      QUALIFY count(value) = max(count(value)) OVER ()
      ORDER BY year

  cycle:
    kind: model
    description: The cycles of 2 to 8 years in that series
    model: filter.band_pass
    inputs: {series: log_income}
    params: {shortest: 2, longest: 8}

  sample_income:
    kind: sql
    description: Log real income in the paper's years alone
    inputs: [annual]
    query: SELECT year, ln(real_income) AS value FROM annual ORDER BY year

  sample_cycle:
    like: cycle
    description: The cycles of 2 to 8 years in the paper's years
    inputs: {series: sample_income}

  bands:
    kind: sql
    description: Detrended income, by four readings of the paper's filter
    inputs: [annual, log_income, cycle, sample_income, sample_cycle]
    sql: bands.sql

  facts:
    kind: sql
    description: The series of Figures 1, 3 and 7
    inputs: [annual, bands]
    params: [band]
    query: |
      SELECT year, debt_to_income, cycle,
             ln(real_income / lag(real_income) OVER by_year) AS income_growth,
             ln(real_debt / lag(real_debt) OVER by_year) AS debt_growth,
             detrended_debt_growth
      FROM annual JOIN bands USING (year)
      WHERE CASE WHEN $band IN (SELECT band FROM bands) THEN band = $band
                 ELSE error('band must be one_to_eight, two_to_eight, least_squares or all_years.') END
      WINDOW by_year AS (ORDER BY year)
      ORDER BY year

  band_processes:
    kind: sql
    description: The AR(1) of Section 3.3 for aggregate income, by each reading of the filter
    inputs: [bands]
    query: |
      SELECT band, regr_slope(cycle, before) AS persistence,
             sqrt(regr_syy(cycle, before) * (1 - regr_r2(cycle, before)) / (count(before) - 2)) AS shock_sd,
             stddev(cycle - before) AS growth_sd
      FROM (SELECT band, cycle, lag(cycle) OVER (PARTITION BY band ORDER BY year) AS before FROM bands)
      GROUP BY band ORDER BY band

  income_process:
    kind: sql
    description: The one that is judged
    inputs: [band_processes]
    params: [band]
    query: SELECT * EXCLUDE (band) FROM band_processes WHERE band = $band

  ltv_lags:
    kind: sql
    description: The loan-to-value ratio beside that of the year before
    inputs: [original_ltv]
    query: |
      SELECT * FROM (
        SELECT year, ltv, lag(ltv) OVER (ORDER BY year) AS lagged FROM original_ltv WHERE year BETWEEN 1963 AND 2003)
      WHERE lagged IS NOT NULL ORDER BY year

  ltv_ar1:
    kind: regression
    description: The AR(1) of Section 3.3 for the loan-to-value ratio
    inputs: {data: ltv_lags}
    outcome: ltv
    regressors: [lagged]
    errors: classical

  ltv_trend:
    like: ltv_ar1
    description: The same with footnote 23's trend
    regressors: [lagged, year]

  ltv_process:
    kind: sql
    description: Both regressions in one row, and the ratio's rise over the sample
    inputs: [original_ltv, ltv_ar1, ltv_ar1_summary, ltv_trend]
    query: |
      SELECT plain.estimate AS persistence, residual_sd AS shock_sd, lagged.estimate AS persistence_with_trend,
             trend.estimate AS trend, trend.t AS trend_t, trend.p_value AS trend_p,
             (SELECT arg_max(ltv, year) / arg_min(ltv, year) - 1 FROM original_ltv WHERE year BETWEEN 1963 AND 2003) AS rise
      FROM ltv_ar1 AS plain, ltv_ar1_summary, ltv_trend AS lagged, ltv_trend AS trend
      WHERE plain.term = 'lagged' AND lagged.term = 'lagged' AND trend.term = 'year'

  inequality:
    kind: sql
    description: The s.d. of log earnings, from the original if it is there and by five stand-ins
    inputs: [census_inequality, original_inequality]
    optional: [original_inequality]
    when_absent: {original_inequality: {year: integer, sd_log_earnings: double}}
    params: {sd_1963: 0.5173, sd_2003: 0.71}      # Section 3.2 and Appendix A.1
    sql: inequality.sql

  drivers:
    kind: sql
    description: The three shocks that the linear economy is fed
    inputs: [bands, inequality, original_ltv]
    optional: [original_ltv]
    when_absent: {original_ltv: {year: integer, ltv: double}}
    params: [band, inequality, {income_growth_sd: 0}]
    sql: drivers.sql

  drivers_p90_p10:
    like: drivers
    description: The same, with the 90/10 ratio standing in for inequality
    params: {inequality: p90_p10}

  drivers_late:
    like: drivers
    description: The same, with inequality flat until 1980
    params: {inequality: late}

  drivers_stretched:
    like: drivers
    description: The cycle of 2 to 8 years, stretched to the volatility in Table 2
    params: {band: two_to_eight, income_growth_sd: 0.028}

  drivers_by_band:
    like: drivers
    description: The same as drivers, by two other readings of the filter
    matrix: {band: [two_to_eight, least_squares]}

  drivers_without_break:
    like: drivers
    description: The same as drivers, without the Census series' jump in 1993
    matrix: {inequality: [no_break, no_break_rescaled]}
