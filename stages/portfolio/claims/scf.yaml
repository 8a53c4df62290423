- id: scf1
  exhibit: SCF Table 1
  title: Percentiles of family income, 2007 dollars
  printed: |
    Percentile | Income {#income}
    20         | 20,600
    40         | 36,500
    60         | 59,600
    80         | 98,200
    90         | 140,900
  ours: SELECT percentile, income FROM scf_percentiles
  basis: fitted

- id: scf2
  exhibit: SCF Table 2
  title: Medians, thousands of 2007 dollars
  caption: Assets, stocks and business equity are among those who hold them.
  printed: |
    Variable                    | Chartbook {#chartbook} | Authors {#authors}
    Total assets {#assets}      | 221.5                  | 221.9
    Total income {#income}      | 47.3                   | 46.5
    Stocks {#stocks}            | 35.0                   | 34.8
    Business equity {#business} | 100.5                  | 80.6
  ours: SELECT source, assets, income, stocks, business FROM scf_medians WHERE bracket = 0
  transpose: true
  basis: fitted
  if_differs: &medians >-
    The cause is unknown. Such medians rest on few holders and jump between round amounts, and we read
    a later release of the extract than the paper or the Chartbook did.

- id: scf3
  exhibit: SCF Table 3
  title: Median income by income bracket, thousands of 2007 dollars
  printed: |
    Percentile    | Chartbook {#chartbook} | Authors {#authors}
    Below 20 {#1} | 12.3                   | 12.3
    20-39.9 {#2}  | 28.8                   | 28.8
    40-59.9 {#3}  | 47.3                   | 47.1
    60-79.9 {#4}  | 75.1                   | 74.9
    80-89.9 {#5}  | 114.0                  | 114.8
    90-100 {#6}   | 206.9                  | 209.0
  ours: SELECT bracket, source, income AS ours FROM scf_medians
  basis: fitted

- id: scf4
  exhibit: SCF Table 4
  title: Median assets of those who have any, thousands of 2007 dollars
  printed: |
    Percentile    | Chartbook {#chartbook} | Authors {#authors}
    Below 20 {#1} | 23.5                   | 26.1
    20-39.9 {#2}  | 84.9                   | 90.1
    40-59.9 {#3}  | 183.5                  | 182.2
    60-79.9 {#4}  | 343.1                  | 345.6
    80-89.9 {#5}  | 567.5                  | 561.2
    90-100 {#6}   | 1358.4                 | 1355.5
  ours: SELECT bracket, source, assets AS ours FROM scf_medians
  basis: fitted

- id: scf5
  exhibit: SCF Table 5
  title: Median holdings of those who have any, thousands of 2007 dollars
  printed: |
    Income        | Chartbook                  |                                | Authors
    percentile    | Stocks {#chartbook_stocks} | Business {#chartbook_business} | Stocks {#authors_stocks} | Business {#authors_business}
    ---
    Below 20 {#1} | 6.5                        | 50.0                           | 7.3                      | 43.6
    20-39.9 {#2}  | 8.4                        | 19.5                           | 10.0                     | 20.4
    40-59.9 {#3}  | 17.7                       | 30.8                           | 17.4                     | 33.8
    60-79.9 {#4}  | 34.2                       | 55.1                           | 33.8                     | 41.6
    80-89.9 {#5}  | 62.0                       | 72.1                           | 59.1                     | 70.6
    90-100 {#6}   | 219.6                      | 379.5                          | 223.8                    | 381.0
  ours: |
    SELECT bracket, source || '_stocks' AS heading, stocks AS ours FROM scf_medians
    UNION ALL SELECT bracket, source || '_business', business FROM scf_medians
  basis: fitted
  if_differs: *medians

- id: scf6
  exhibit: SCF Table 6
  title: Portfolios by income bracket, all ages
  caption: &units Shares, the ratio and the tax rate are in percent; amounts in thousands of 2007 dollars an equivalent adult.
  file: raw-data/published/portfolio/scf-table6.csv
  labels: &brackets
    bracket: Percentile
    1: Below 20
    2: 20-39.9
    3: 40-59.9
    4: 60-79.9
    5: 80-89.9
    6: 90-100
    stocks: Stocks
    business: Business
    income: Income
    assets: Assets
    income_to_assets: Ratio
    tax_rate: Tax rate
    after_tax_income: After tax
  ours: SELECT * EXCLUDE (ages) FROM scf_shares WHERE ages = 'all'
  basis: fitted
  if_differs: &unknown The cause is unknown. The paper does not state its definitions; ours fit the neighbouring cells.
  cells:
    - {column: tax_rate, input: true, ours: 'SELECT bracket, tax_rate FROM printed_table6'}
    - column: business
      if_differs: &weights The paper says that it uses survey weights, but its business shares come close only without them.
      beside:
        Unweighted: SELECT bracket, business_unweighted AS business FROM scf_shares WHERE ages = 'all'

- id: scf7
  exhibit: SCF Table 7
  title: Portfolios by income bracket, heads aged 25 to 59
  caption: *units
  printed: |
    bracket | stocks | business | income | assets  | income_to_assets | tax_rate | after_tax_income
    1       | 2.78   | 3.35     | 10.15  | 73.74   | 13.76            | -1.83    | 10.33
    2       | 5.05   | 3.35     | 22.93  | 99.79   | 23.00            | 2.78     | 22.30
    3       | 8.32   | 3.73     | 37.60  | 188.48  | 19.95            | 6.47     | 35.17
    4       | 12.90  | 4.74     | 54.49  | 303.89  | 17.93            | 14.28    | 46.71
    5       | 14.89  | 7.26     | 69.82  | 475.10  | 16.57            | 22.63    | 88.09
    6       | 18.52  | 25.31    | 242.57 | 1908.87 | 12.71            | 29.27    | 171.57
  labels: *brackets
  ours: SELECT * EXCLUDE (ages) FROM scf_shares WHERE ages = 'working'
  basis: fitted
  if_differs: *unknown
  cells:
    - {column: tax_rate, input: true, ours: 'SELECT bracket, tax_rate FROM printed_table6'}
    - column: business
      if_differs: *weights
      beside:
        Unweighted: SELECT bracket, business_unweighted AS business FROM scf_shares WHERE ages = 'working'
    - row: 5
      column: [income, after_tax_income]
      if_differs: >-
        Garbled in our copy of the paper. The row's own ratio and assets give 78.7 before tax and 60.9
        after it, and a positive tax cannot raise income.

- id: scf
  exhibit: Data Appendix C
  title: Results stated about the SCF
  claims:
    - id: inflation
      label: Rise in consumer prices from 2006 to 2007
      printed: 2.84%
      ours: SELECT 100 * (arg_max(cpi_u, year) / arg_min(cpi_u, year) - 1) FROM prices WHERE year IN (2006, 2007)
    - id: rising
      label: The US stock share rises from each income bracket to the next
      basis: fitted
      test: SELECT list(stocks ORDER BY bracket) = list(stocks ORDER BY stocks) FROM scf_shares WHERE ages = 'all'
    - id: ages
      label: Keeping only heads aged 25 to 59 changes the shares little
      basis: fitted
      test: |
        SELECT max(gap) <= $visible, format('By at most {:.1f} points.', max(gap)) AS note
        FROM (SELECT greatest(max(stocks) - min(stocks), max(business) - min(business)) AS gap
              FROM scf_shares GROUP BY bracket)
