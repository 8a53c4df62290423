- id: table6
  exhibit: Table 6
  title: Shares, percent
  printed: |
    Income      | Stocks | Business & <b>more</b> {#business}
    =Low {#1}   | 5.23   | 5.1
    Middle {#2} | 10.5   | ?
    High {#3}   | 19.64  | 15.0
  ours: SELECT bracket, stocks, business FROM shares
  scale: 100
  if_differs: The cause is unknown.
  cells:
    - {column: business, basis: fitted, beside: {Halved: 'SELECT bracket, business / 2 AS business FROM shares'}}
- id: wide
  exhibit: Table 7
  printed: |
    Year | a | b | c | d | e | f | g | h | i | j | k | l | m | A heading that is far longer than its numbers {#n}
    2001 | 1,000.25 | 1,000.25 | 1,000.25 | 1,000.25 | 1,000.25 | 1,000.25 | 1,000.25 | 1,000.25 | 1,000.25 | 1,000.25 | 1,000.25 | 1,000.25 | 1,000.25 | (1,000.25)
  ours: SELECT 2001, chr(97 + i::INTEGER), 1000.25 AS ours FROM range(14) t(i)
- id: text
  exhibit: Section 2
  claims:
    - {id: size, label: Households, printed: 2, ours: SELECT n FROM survey, main: true}
    - {label: 'Shares rise with income, whatever $\gamma$ is', test: 'SELECT corr(bracket, stocks) > 0 FROM shares', main: 1}
    - {label: 'Over 5% of R&D <b>is</b> held', test: 'SELECT 7, 0.5 AS own_se', scale: 1, above: 5%, post_hoc: true, main: 2}
    - {label: An identity, test: SELECT true, evidence: false}
