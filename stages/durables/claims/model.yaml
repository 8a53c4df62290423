# Tables 4 and 5.

- id: table4_stocks
  exhibit: Table 4
  title: Aggregate stocks without borrowing
  caption: &stocks_caption Precautionary saving is capital over its level without income risk, less one.
  file: raw-data/published/durables/table4-stocks.csv
  labels: &stocks_labels
    {cost_percent: 'Cost, each way', 1: 1%, 3: 3%, 5: 5%, capital: $K$, housing: $H$, housing_share: $H/(K+H)$,
     gross_r: $1+r$, gini_wealth: 'Gini, wealth', saving: Precautionary saving}
  ours: SELECT cost_percent, statistic, ours FROM cells WHERE borrowing = 'none' AND variable = 'stocks'
  finding: &tables The model's Tables 4 and 5 do not reproduce
  if_differs: &unknown >-
    We did not find the cause. Capital in the base case is printed as {{printed:table4_stocks.3.capital}}.
    We tried a finer grid ({{SELECT capital FROM finer_grid}}), the paper's own method
    ({{SELECT capital FROM paper_method}}), four other readings of the calibration
    ({{SELECT format('{:.2f} to {:.2f}', min(capital), max(capital)) FROM variants}}), and far more persistent income
    with less risk aversion ({{SELECT capital FROM persistent_none WHERE cost_percent = 3}}, fitted).
  cells:
    - &net_rate {column: gross_r, tolerance: 0.002}     # 5% of the net rate
    - row: 5
      column: saving
      main: 4
      says: At costs of 5%, income risk raises capital by about a sixth

- id: table4
  exhibit: Table 4
  title: Distributions without borrowing
  stub: 2
  printed: |2
      | Cost | Gini {#gini} | Quintile | | | | | Top | |
      | | {#gini} | 1 {#q1} | 2 {#q2} | 3 {#q3} | 4 {#q4} | 5 {#q5} | 90-95% {#p90_95} | 95-99% {#p95_99} | 99-100% {#p99_100}
    ---
    Housing {#housing}     | 1% {#1} | .2356 | .0800 | .1493 | .2102 | .2497 | .3108 | .0794 | .0684 | .0184
                           | 3% {#3} | .2461 | .0765 | .1469 | .2284 | .2304 | .3178 | .0817 | .0722 | .0193
                           | 5% {#5} | .2529 | .0764 | .1428 | .2059 | .2538 | .3214 | .0827 | .0724 | .0200
    Financial {#financial} | 1% {#1} | .5963 | .0052 | .0343 | .1070 | .2536 | .5999 | .1595 | .1687 | .0481
                           | 3% {#3} | .5903 | .0071 | .0407 | .0399 | .3091 | .6032 | .1615 | .1733 | .0471
                           | 5% {#5} | .5998 | .0070 | .0409 | .0994 | .2301 | .6226 | .1676 | .1730 | .0443
  ours: SELECT variable, cost_percent, statistic, ours FROM cells WHERE borrowing = 'none'
  finding: *tables
  if_differs: *unknown
  cells:
    - row: financial.3
      column: q3
      note: As printed, the third quintile holds less than the second, which cannot be.

- id: table5_stocks
  exhibit: Table 5
  title: Aggregate stocks with the natural limit
  caption: *stocks_caption
  file: raw-data/published/durables/table5-stocks.csv
  labels: *stocks_labels
  ours: SELECT cost_percent, statistic, ours FROM cells WHERE borrowing = 'natural' AND variable = 'stocks'
  finding: *tables
  if_differs: *unknown
  cells: [*net_rate]

- id: table5
  exhibit: Table 5
  title: Distributions with the natural limit
  stub: 2
  printed: |2
      | Cost | Gini {#gini} | Quintile | | | | | Top | |
      | | {#gini} | 1 {#q1} | 2 {#q2} | 3 {#q3} | 4 {#q4} | 5 {#q5} | 90-95% {#p90_95} | 95-99% {#p95_99} | 99-100% {#p99_100}
    ---
    Housing {#housing}     | 1% {#1} | .2422 | .0731  | .1498  | .2142 | .2528 | .3102 | .0789 | .0691 | .0190
                           | 3% {#3} | .2622 | .0664  | .1454  | .2094 | .2546 | .3240 | .0830 | .0737 | .0198
                           | 5% {#5} | .2730 | .0625  | .1424  | .2091 | .2547 | .3313 | .0854 | .0763 | .0203
    Financial {#financial} | 1% {#1} | .7250 | -.0359 | -.0101 | .0703 | .3055 | .6702 | .1762 | .1790 | .0477
                           | 3% {#3} | .7137 | -.0329 | -.0011 | .0751 | .2867 | .6722 | .1791 | .1820 | .0470
                           | 5% {#5} | .7159 | -.0410 | .0114  | .1288 | .2669 | .6835 | .0854 | .2007 | .0378
  ours: SELECT variable, cost_percent, statistic, ours FROM cells WHERE borrowing = 'natural'
  finding: *tables
  if_differs: *unknown
  cells:
    - row: financial.3
      column: gini
      main: 6
      says: With borrowing, the Gini index of financial assets is about .71
    - row: financial.5
      column: p90_95
      note: The printed value repeats the housing cell of the same column, and may be a slip.
