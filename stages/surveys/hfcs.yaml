# The Household Finance and Consumption Survey. To remap a variable, change the name right of its
# colon. The names of the microdata come from public replication code: confirm them in your release.
stages:
  hfcs_h:
    <<: &microdata
      kind: ingest
      source: European Central Bank, Household Finance and Consumption Survey, user database
      url: https://www.ecb.europa.eu/stats/ecb_surveys/hfcs/html/index.en.html
      terms: By application; may not be passed on
    file: [hfcs/H?.csv, hfcs/H?.dta, hfcs/*.zip]
    member: [H?.csv, H?.dta]
    columns:
      - &key {country: SA0100, household: SA0010, implicate: IM0100}
      - weight: HW0010
      - shares: HD1510
      - {funds_equity: HD1320A, funds_bond: HD1320B, funds_money_market: HD1320C}
      - {funds_real_estate: HD1320D, funds_hedge: HD1320E, funds_other: HD1320F}
    types: {country: text, household: integer, implicate: integer, weight: number, shares: number, "funds_*": number}
    checks: {unique: [country, household, implicate], ranges: {implicate: [1, 5], weight: [0, .inf]}}

  hfcs_d:
    <<: *microdata
    file: [hfcs/D?.csv, hfcs/D?.dta, hfcs/*.zip]
    member: [D?.csv, D?.dta]
    columns:
      - *key
      - members: DH0001
      - income: DI2000
      - total_assets: DA3001
      - financial_assets: DA2100
      - funds: DA2102
      - net_wealth: DN3001
    optional_columns: [age: DHAGEH1]      # not in the first release
    types: {country: text, household: integer, implicate: integer, age: integer, income: number,
            "*_assets": number, funds: number, net_wealth: number}
    checks: {unique: [country, household, implicate]}

  hfcs_p:
    <<: *microdata
    file: [hfcs/P?.csv, hfcs/P?.dta, hfcs/*.zip]
    member: [P?.csv, P?.dta]
    columns: [*key, relation: RA0100, age: RA0300]
    types: {country: text, household: integer, implicate: integer, relation: integer, age: integer}

  hfcs:
    kind: sql
    description: The household and derived files joined, with the reference person's age.
    inputs: [hfcs_h, hfcs_d, hfcs_p]
    optional: [hfcs_p]
    when_absent:
      hfcs_p: {country: varchar, household: bigint, implicate: bigint, relation: bigint, age: bigint}
    sql: hfcs.sql

  hfcs_sheet_c1: &sheet
    kind: ingest
    file: hfcs/statistical-tables-2017.xlsx
    source: European Central Bank, HFCS statistical tables, wave 2017, at https://www.ecb.europa.eu/stats/ecb_surveys/hfcs/html/index.en.html
    terms: Public
    public: true
    sheet: C1 *
    range: "1:5000"      # titles and notes too
    header: false
    types: {"column_*": text}
    row_column: line
  # For another sheet, add a line here, and name it in the inputs below and in hfcs_published.sql.
  hfcs_sheet_c5: {<<: *sheet, sheet: C5 *}
  hfcs_sheet_d3: {<<: *sheet, sheet: D3 *}

  hfcs_published:
    kind: sql
    description: The ECB's published cells, each with its standard error.
    inputs: [hfcs_sheet_c1, hfcs_sheet_c5, hfcs_sheet_d3]
    sql: hfcs_published.sql
