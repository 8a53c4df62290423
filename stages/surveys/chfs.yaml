# The China Household Finance Survey of 2011. To remap a variable, change the name right of its
# colon. The names come from public replication code: confirm them in your release.
stages:
  chfs_master:
    <<: &microdata
      kind: ingest
      source: Southwestern University of Finance and Economics, China Household Finance Survey 2011
      url: https://chfs.swufe.edu.cn
      terms: By application; may not be passed on
      encoding: gb18030      # for files of Stata 13 or earlier
      skip_other_files: true
    file: [chfs/*master*.dta, chfs/*.zip]
    member: "*master*.dta"
    columns:
      - &key {household: [hhid_2011, hhid]}
      - weight: swgt
    # If your release has total assets, write their name here: [total_assets: NAME].
    optional_columns: [total_assets]
    types: {household: integer, weight: number, total_assets: number}
    checks: {unique: [household], ranges: {weight: [0, .inf]}, warn_if_missing: {columns: [weight]}}

  chfs_hh:
    <<: *microdata
    file: [chfs/*hh*.dta, chfs/*.zip]
    member: "*hh*.dta"
    # Columns that differ only in a final number are added up.
    columns:
      - *key
      - income: hh_income
      - {demand_deposits: d1105, time_deposits: d2104}
      - {stock_account_cash: d3103, listed_stock: d3109, unlisted_stock: d3116}
      - {bonds1: d4103_1, bonds2: d4103_2, bonds3: d4103_3, bonds4: d4103_4, bonds5: d4103_5}
      - {funds: d5107, derivatives1: d6106a, derivatives2: d6110, derivatives3: d6115}
      - {wealth_products1: d7106a, wealth_products2: d7110}
      - {foreign_assets1: d8104_1, foreign_assets2: d8104_2, foreign_assets3: d8104_3, foreign_assets4: d8104_4}
      - {foreign_assets5: d8104_5, foreign_assets6: d8104_6, foreign_assets7: d8104_7, foreign_assets8: d8104_8}
      - {gold: d9103, cash: k1101}
    # An imputed amount, where there is one, replaces the reported one.
    optional_columns:
      - {demand_deposits_imp: d1105_imp, time_deposits_imp: d2104_imp}
      - {stock_account_cash_imp: d3103_imp, listed_stock_imp: d3109_imp, unlisted_stock_imp: d3116_imp}
      - {bonds1_imp: d4103_1_imp, bonds2_imp: d4103_2_imp, bonds3_imp: d4103_3_imp}
      - {bonds4_imp: d4103_4_imp, bonds5_imp: d4103_5_imp, funds_imp: d5107_imp}
      - {derivatives1_imp: d6106a_imp, derivatives2_imp: d6110_imp, derivatives3_imp: d6115_imp}
      - {wealth_products1_imp: d7106a_imp, wealth_products2_imp: d7110_imp}
      - {foreign_assets1_imp: d8104_1_imp, foreign_assets2_imp: d8104_2_imp, foreign_assets3_imp: d8104_3_imp}
      - {foreign_assets4_imp: d8104_4_imp, foreign_assets5_imp: d8104_5_imp, foreign_assets6_imp: d8104_6_imp}
      - {foreign_assets7_imp: d8104_7_imp, foreign_assets8_imp: d8104_8_imp}
      - {gold_imp: d9103_imp, cash_imp: k1101_imp}
    types: {household: integer, income: number}
    checks:
      unique: [household]
      warn_if_missing: {columns: [income, demand_deposits, time_deposits, listed_stock, funds, cash]}

  chfs_ind:
    <<: *microdata
    file: [chfs/*ind*.dta, chfs/*.zip]
    member: "*ind*.dta"
    columns: [*key, head: hhead, birth_year: a2005]
    types: {household: integer, head: integer, birth_year: integer}
    checks: {warn_if_missing: {columns: [head, birth_year]}}

  chfs:
    kind: sql
    description: The master, household and individual files joined, with the head's age in the survey year.
    inputs: [chfs_master, chfs_hh, chfs_ind]
    params: {year: 2011}
    sql: chfs.sql
