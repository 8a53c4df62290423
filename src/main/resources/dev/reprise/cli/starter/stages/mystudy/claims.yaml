# The numbers of an imaginary paper. Type your paper's as they are printed.
- id: table1
  exhibit: Table 1
  title: Share of assets in stocks, percent
  printed: |
    Income      | Data {#data} | Model {#model}
    Low {#1}    | 7.7          | 7.6
    Middle {#2} | 12.9         | 18.0
    High {#3}   | 15.5         | 27.0
  ours: SELECT bracket, stock_share AS data, share AS model FROM groups JOIN solved USING (bracket)
  scale: 100
  if_differs: The printed value is made up, to show what a difference looks like.
  cells:
    - {row: 3, column: model, main: 2, says: The model gives the richest 27% in stocks}

- id: text
  exhibit: Section 2
  claims:
    - label: Richer households hold more of their assets in stocks
      main: 1                         # the report opens with the main claims, in this order
      test: SELECT arg_max(stock_share, income) > arg_min(stock_share, income) FROM groups
