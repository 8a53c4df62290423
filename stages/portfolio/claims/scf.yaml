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
  ours: |
    SELECT source, assets, income, stocks, business,
           format('Our 45th and 55th percentiles are {:.1f} and {:.1f}.', business_p45, business_p55) AS business_note
    FROM scf_medians WHERE bracket = 0
  transpose: true
  basis: fitted
  <<: &medians
    finding: Some medians among holders differ from ours
    if_differs: >-
      The cause is not established. Holdings are spread thinly around the median: our 45th and 55th percentiles are
      typically {{SELECT format('{:.0f}%', 100 * median(stocks_p55 / stocks_p45 - 1)) FROM scf_medians}} apart for stocks and
      {{SELECT format('{:.0f}%', 100 * median(business_p55 / business_p45 - 1)) FROM scf_medians}} for business, so a small
      change in the sample moves a median far. We read a later release of the extract than the paper did.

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
    SELECT bracket, source || '_' || holding AS heading, median AS ours,
           format('Our 45th and 55th percentiles are {:.1f} and {:.1f}.', p45, p55) AS note
    FROM scf_medians UNPIVOT ((median, p45, p55) FOR holding IN (
      (stocks, stocks_p45, stocks_p55) AS stocks, (business, business_p45, business_p55) AS business))
  basis: fitted
  <<: *medians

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
  if_differs: &unknown The cause is unknown. The paper does not state its definitions.
  cells:
    - {column: tax_rate, input: true, ours: 'SELECT bracket, tax_rate FROM printed_table6'}
    - column: stocks
      <<: &stock_shares
        finding: Some stock shares are not within our tolerance
        if_differs: >-
          The cause is not established. The paper does not state its definitions. We also tried leaving out the weights:
          over Table 6, the typical gap from the printed stock shares is
          {{SELECT format('{:.2f} points with weights and {:.2f} without', sqrt(avg((s.stocks - p.stocks) ^ 2)),
          sqrt(avg((stocks_unweighted - p.stocks) ^ 2))) FROM scf_shares s JOIN printed_table6 p USING (bracket) WHERE ages = 'all'}}.
    - column: business
      <<: &weights
        finding: The business shares are not the weighted means that the paper describes
        if_differs: >-
          The paper says that it uses survey weights, and we judge that. Over Table 6, the typical gap from its business shares is
          {{SELECT format('{:.1f} points with weights and {:.1f} without', sqrt(avg((s.business - p.business) ^ 2)),
          sqrt(avg((business_unweighted - p.business) ^ 2))) FROM scf_shares s JOIN printed_table6 p USING (bracket) WHERE ages = 'all'}}.
      beside:
        Unweighted (fitted): SELECT bracket, business_unweighted AS business FROM scf_shares WHERE ages = 'all'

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
    5       | 14.89  | 7.26     | ?      | 475.10  | 16.57            | 22.63    | ?
    6       | 18.52  | 25.31    | 242.57 | 1908.87 | 12.71            | 29.27    | 171.57
  labels: *brackets
  ours: SELECT * EXCLUDE (ages) FROM scf_shares WHERE ages = 'working'
  basis: fitted
  if_differs: *unknown
  cells:
    - {column: tax_rate, input: true, ours: 'SELECT bracket, tax_rate FROM printed_table6'}
    - {column: stocks, <<: *stock_shares}
    - column: business
      <<: *weights
      beside:
        Unweighted (fitted): SELECT bracket, business_unweighted AS business FROM scf_shares WHERE ages = 'working'
    - row: 5
      column: [income, after_tax_income]
      note: >-
        Our machine-read copy has 69.82 and 88.09, which look like 78.69 and 60.88 read upside down. The row's own
        ratio, assets and tax rate give 78.7 and 60.9.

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
      says: In the US, the share of assets held in stocks rises with income
      main: 1
      basis: fitted
      paper: "{{printed:scf6.1.stocks}}% to {{printed:scf6.6.stocks}}%"
      test: |
        SELECT list(stocks ORDER BY bracket) = list(stocks ORDER BY stocks),
               format('{:.2f}% to {:.2f}%', arg_min(stocks, bracket), arg_max(stocks, bracket)) AS found,
               'Households that hold no stocks count as zeros.' AS note
        FROM scf_shares WHERE ages = 'all'
    - id: holders_rising
      label: It rises in the same way among stockholders, to whom the paper says that it calibrates
      says: That rise describes stockholders, the group to which the model is calibrated
      main: 2
      basis: fitted
      paper: "{{printed:scf6.1.stocks}}% to {{printed:scf6.6.stocks}}%"
      test: |
        SELECT list(holders_stocks ORDER BY bracket) = list(holders_stocks ORDER BY holders_stocks),
               format('{:.1f}% to {:.1f}%', arg_min(holders_stocks, bracket), arg_max(holders_stocks, bracket)) AS found,
               format('It is lowest in bracket {}, at {:.1f}%.', arg_min(bracket, holders_stocks), min(holders_stocks)) AS note
        FROM scf_holders WHERE ranking = 'income'
      beside:
        Ranked among stockholders: |
          SELECT list(stocks ORDER BY bracket) = list(stocks ORDER BY stocks) FROM scf_holders WHERE ranking = 'holders'
      finding: The paper's brackets include households that hold no stocks
      if_differs: >-
        The percent who hold any stock goes from
        {{SELECT format('{:.0f} to {:.0f}', arg_min(holders, bracket), arg_max(holders, bracket)) FROM scf_holders WHERE ranking = 'income'}}.
    - id: rising_wealth
      label: The US stock share rises with wealth, as the abstract says (smallest step between brackets, in points)
      basis: assumed
      note: We rank households by their assets, at the percentiles of Table 6.
      test: |
        SELECT min(step), format('It runs from {:.1f}% to {:.1f}%.', arg_min(stocks, bracket), arg_max(stocks, bracket)) AS note
        FROM (SELECT *, stocks - lag(stocks) OVER (ORDER BY bracket) AS step FROM scf_holders WHERE ranking = 'assets')
      above: 0
      beside:
        Among stockholders: |
          SELECT min(step) FROM (SELECT holders_stocks - lag(holders_stocks) OVER (ORDER BY bracket) AS step
                                 FROM scf_holders WHERE ranking = 'assets')
    - id: ages
      label: Keeping only heads aged 25 to 59 changes the shares little (largest change, in points)
      basis: fitted
      test: |
        SELECT max(gap) FROM (SELECT greatest(max(stocks) - min(stocks), max(business) - min(business)) AS gap
                              FROM scf_shares GROUP BY bracket)
      below: SELECT $visible
      post_hoc: true
