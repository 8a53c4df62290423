# Online Data Appendix C. The paper does not state its definitions; these were found by trying.
params:
  percentiles: [0.2, 0.4, 0.6, 0.8, 0.9]
  printed_cutoffs: [20.6, 36.5, 59.6, 98.2, 140.9]    # Table 1, in thousands
  working_age: {from: 25, to: 59}

stages:
  scf_households:
    kind: sql
    description: The SCF's variables, in thousands of 2007 dollars
    inputs: {scf: surveys.scf2007}
    query: |
      SELECT household, implicate, wgt, age, inccat AS reported_bracket,
             1 + (married = 1)::INTEGER + kids AS persons,
             income / 1000 AS reported_income,
             (income - penacctwd) / 1000 AS income,    -- without withdrawals from pension accounts
             asset / 1000 AS assets, equity / 1000 AS stocks, bus / 1000 AS business,
             hbus = 1 AS has_business
      FROM scf ORDER BY household, implicate

  scf_percentiles:
    kind: sql
    description: Table 1
    inputs: [scf_households]
    params: [percentiles]
    query: |
      SELECT round(100 * p)::INTEGER AS percentile, 1000 * weighted_quantile(reported_income, wgt, p) AS income
      FROM scf_households, (SELECT unnest($percentiles) AS p) GROUP BY p ORDER BY p

  scf_medians:
    kind: sql
    description: Tables 2 to 5; bracket 0 is all families
    inputs: [scf_households]
    params: {cutoffs: "${printed_cutoffs}"}
    sql: scf_medians.sql

  scf_shares:
    kind: sql
    description: Tables 6 and 7
    inputs: [scf_households, printed_table6]
    params: [percentiles, {youngest: "${working_age.from}", oldest: "${working_age.to}"}]
    sql: scf_shares.sql

  scf_groups:
    kind: sql
    description: The six income brackets, computed from the SCF
    inputs: [scf_shares]
    query: |
      SELECT bracket, assets, after_tax_income AS income FROM scf_shares
      WHERE ages = 'all' ORDER BY bracket

  scf_targets:
    kind: sql
    description: Both shares with weights, as the paper's text defines them
    inputs: [scf_shares]
    query: |
      SELECT bracket, 1 AS asset, stocks / 100 AS share FROM scf_shares WHERE ages = 'all'
      UNION ALL SELECT bracket, 2, business / 100 FROM scf_shares WHERE ages = 'all'
      ORDER BY bracket, asset

  scf_holders:
    kind: sql
    description: Who holds stocks, and the share among those who do
    inputs: [scf_households]
    params: [percentiles]
    sql: scf_holders.sql

  holder_groups:
    kind: sql
    description: The stockholders of each of Table 6's brackets, taxed at its rates
    inputs: [scf_holders, printed_table6]
    query: |
      SELECT bracket, holders_assets AS assets, holders_income * (1 - tax_rate / 100) AS income,
             1 AS asset, holders_stocks / 100 AS share
      FROM scf_holders JOIN printed_table6 USING (bracket) WHERE ranking = 'income' ORDER BY bracket
