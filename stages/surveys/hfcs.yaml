# The Household Finance and Consumption Survey. To remap a variable, change the name right of its
# colon. The names of the microdata come from public replication code: confirm them in your release.
stages:
  hfcs_h:
    <<: &microdata
      kind: ingest
      source: European Central Bank, Household Finance and Consumption Survey, user database
      url: https://www.ecb.europa.eu/stats/ecb_surveys/hfcs/html/index.en.html
      terms: By application; may not be passed on
      skip_other_files: true
    file: [hfcs/H?.csv, hfcs/H?.dta, hfcs/H?.sas7bdat, hfcs/*.zip]
    member: [H?.csv, H?.dta, H?.sas7bdat]
    columns:
      - &key {country: SA0100, household: SA0010, implicate: IM0100}
      - weight: HW0010
      - shares: HD1510
      - {funds_equity: HD1320A, funds_bond: HD1320B, funds_money_market: HD1320C}
      - {funds_real_estate: HD1320D, funds_hedge: HD1320E, funds_other: HD1320F}
    optional_columns: [all_funds: HD1320G]      # where a household does not give the types
    types: {country: text, household: integer, implicate: integer, weight: number, shares: number, "*funds*": number}
    checks:
      unique: [country, household, implicate]
      ranges: {implicate: [1, 5], weight: [0, .inf]}
      warn_if_missing: {by: country, columns: [weight, shares, "funds_*"]}

  hfcs_d:
    <<: *microdata
    file: [hfcs/D?.csv, hfcs/D?.dta, hfcs/D?.sas7bdat, hfcs/*.zip]
    member: [D?.csv, D?.dta, D?.sas7bdat]
    columns:
      - *key
      - members: DH0001
      - income: DI2000
      - total_assets: DA3001
      - financial_assets: DA2100
      - funds: DA2102
      - net_wealth: DN3001
    # Not in the first release. Some countries give only the lower end of an age bracket.
    optional_columns: [age: DHAGEH1, age_bracket: DHAGEH1B]
    types: {country: text, household: integer, implicate: integer, "age*": integer, members: integer,
            income: number, "*_assets": number, funds: number, net_wealth: number}
    checks:
      unique: [country, household, implicate]
      warn_if_missing:
        by: country
        columns: [members, income, "*_assets", funds, net_wealth]
        optional_columns: [age]

  hfcs_p:
    <<: *microdata
    file: [hfcs/P?.csv, hfcs/P?.dta, hfcs/P?.sas7bdat, hfcs/*.zip]
    member: [P?.csv, P?.dta, P?.sas7bdat]
    columns: [*key, relation: RA0100, age: RA0300]
    types: {country: text, household: integer, implicate: integer, relation: integer, age: integer}
    checks: {warn_if_missing: {by: country, columns: [relation, age]}}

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
