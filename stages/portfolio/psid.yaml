# Online Appendix C: the correlation of income shocks with stock returns.
params:
  college_years: 16

stages:
  psid:
    kind: psid_extract
    description: Heads' incomes and demographics, 1970-2009
    waves: [1970-1997, 1999, 2001, 2003, 2005, 2007, 2009]
    columns: [age, family_size, marital_status, education, employment_status,
              head_labor_income, wife_labor_income, transfer_income]

  prices:
    kind: ingest
    description: The consumer price index
    file: published/us-annual.csv
    columns: [year, cpi_u]
    source: Bureau of Labor Statistics, CPI-U
    public: true

  stock_index:
    kind: ingest
    description: The S&P index
    file: markets/sp500_annual.csv
    columns: [year, sp500_avg]
    checks: {unique: [year]}
    source: Robert Shiller's stock market data (annual means of the S&P index, 1969-2009, in the columns year and sp500_avg)

  stock_returns:
    kind: sql
    description: Online equation (81)
    inputs: [stock_index]
    query: |
      SELECT now.year, now.sp500_avg / last.sp500_avg - 1 AS stock_return
      FROM stock_index now JOIN stock_index last ON last.year = now.year - 1 ORDER BY now.year

  psid_panel:
    kind: sql
    description: Labour income and transfers in 1992 dollars, dated by the year in which they were received
    inputs: [psid, prices]
    query: |
      WITH heads AS (
        SELECT household, year - 1 AS year, age, family_size, education,
               (marital_status = 1)::INTEGER AS married,
               head_labor_income + wife_labor_income + transfer_income AS income
        FROM psid
        -- Retired heads and students have the codes 3 and 5 to 1975, and 4 and 7 afterwards.
        WHERE NOT list_contains(CASE WHEN year <= 1975 THEN [3, 5] ELSE [4, 7] END, employment_status))
      SELECT heads.* REPLACE (deflate(income, cpi_u, (SELECT cpi_u FROM prices WHERE year = 1992)) AS income)
      FROM heads JOIN prices USING (year)
      WHERE income > 0 AND age IS NOT NULL AND family_size IS NOT NULL AND married IS NOT NULL
      ORDER BY household, year

  psid_graduates:
    kind: sql
    description: The heads who finished college
    inputs: [psid_panel]
    params: [college_years]
    query: SELECT * FROM psid_panel WHERE education >= $college_years ORDER BY household, year

  income_correlation:
    kind: model
    description: Table A.1, full sample
    model: portfolio.income_correlation
    inputs: {panel: psid_panel, returns: stock_returns}
    aggregate: true
    params: {controls: [married, family_size], dummies: [age]}

  graduates_correlation:
    like: income_correlation
    description: Table A.1, college graduates
    inputs: {panel: psid_graduates}
    aggregate: true
