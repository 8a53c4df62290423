# The Consumer Expenditure Surveys. To remap a variable, change the name right of its colon.
stages:
  cex_fmli:
    kind: ingest
    file: [cex/intrvw*.zip, cex/fmli*.csv, cex/fmli*.dta, cex/fmli*.sas7bdat]
    member: [fmli*.csv, fmli*.dta, fmli*.sas7bdat]
    skip_other_files: true
    source: &microdata Bureau of Labor Statistics, Consumer Expenditure Interview Survey, at https://www.bls.gov/cex/pumd_data.htm
    terms: Public
    public: true
    file_column: file
    columns:
      - newid: NEWID
      - year: QINTRVYR
      - month: QINTRVMO
      - weight: FINLWT21
      - age: AGE_REF
      - family_size: FAM_SIZE
      - tenure: CUTENURE
      - income: [FINCBTAX, FINCBTXM]      # 2004 and 2005 have only the second, which is imputed
      - rental_equivalent: RENTEQVX
      # Spending in the interview's calendar quarter (cq) and in the one before (pq).
      - {total_cq: TOTEXPCQ, total_pq: TOTEXPPQ}
      - {rent_cq: RENDWECQ, rent_pq: RENDWEPQ}
      - {owned_dwellings_cq: OWNDWECQ, owned_dwellings_pq: OWNDWEPQ}
      - {new_cars_cq: CARTKNCQ, new_cars_pq: CARTKNPQ}
      - {used_cars_cq: CARTKUCQ, used_cars_pq: CARTKUPQ}
      - {other_vehicles_cq: OTHVEHCQ, other_vehicles_pq: OTHVEHPQ}
      - {furnishings_cq: HOUSEQCQ, furnishings_pq: HOUSEQPQ}
      - {apparel_cq: APPARCQ, apparel_pq: APPARPQ}
      - {education_cq: EDUCACQ, education_pq: EDUCAPQ}
      - {cash_contributions_cq: CASHCOCQ, cash_contributions_pq: CASHCOPQ}
      - {insurance_pensions_cq: PERINSCQ, insurance_pensions_pq: PERINSPQ}
    optional_columns:
      # Files from 2024 have no food total. Their groceries include what is not food.
      - {food_cq: FOODCQ, food_pq: FOODPQ}
      - {groceries_cq: GROCERCQ, groceries_pq: GROCERPQ}
      - {food_away_cq: FDAWAYCQ, food_away_pq: FDAWAYPQ}
      - "wtrep*"
    types: {newid: integer, year: integer, month: integer, tenure: integer, weight: number,
            income: number, rental_equivalent: number, "*_cq": number, "*_pq": number, "wtrep*": number}
    checks:
      ranges: {month: [1, 12], weight: [0, .inf]}
      warn_if_missing: {by: file, columns: [age, family_size, tenure, income, rental_equivalent, "total_?q", "food_?q"]}

  cex_interviews:
    kind: sql
    description: One row an interview, with spending in the three months before it.
    inputs: [cex_fmli]
    sql: cex_interviews.sql

  cex_opb:
    kind: ingest
    file: [cex/intrvw*.zip, cex/opb*.csv, cex/opb*.dta, cex/opb*.sas7bdat]
    member: [opb*.csv, opb*.dta, opb*.sas7bdat]
    skip_other_files: true
    source: *microdata
    terms: Public
    public: true
    columns: [newid: NEWID, price: OWN_PURX, closing_costs: CLOSECST, property: OWNYB]
    types: {newid: integer, price: number, closing_costs: number, property: integer}

  cex_home_purchases:
    kind: sql
    description: Purchases with a price. One that several interviews or files repeat counts once.
    inputs: [cex_opb]
    query: |
      SELECT min(newid) AS newid, newid // 10 AS household, price, closing_costs, property = 100 AS own_home
      FROM cex_opb WHERE price > 0
      GROUP BY ALL ORDER BY ALL

  cex_opd:
    kind: ingest
    file: [cex/intrvw*.zip, cex/opd*.csv, cex/opd*.dta, cex/opd*.sas7bdat]
    member: [opd*.csv, opd*.dta, opd*.sas7bdat]
    skip_other_files: true
    source: *microdata
    terms: Public
    public: true
    columns: [newid: NEWID, price: DISPX, selling_costs: DISPEXPX, method: DISPMTHD]
    types: {newid: integer, price: number, selling_costs: number, method: integer}

  cex_home_sales:
    kind: sql
    description: Disposals of property. One that several interviews or files repeat counts once.
    inputs: [cex_opd]
    query: |
      SELECT min(newid) AS newid, newid // 10 AS household, price, selling_costs, method = 1 AS sold
      FROM cex_opd
      GROUP BY ALL ORDER BY ALL

  cex_table1101:
    kind: ingest
    file: [cex/*quintile*.xlsx, cex/*quintile*.xls]
    source: Bureau of Labor Statistics, Consumer Expenditure Surveys, Table 1101 (quintiles of income before taxes), at https://www.bls.gov/cex/tables.htm
    terms: Public
    public: true
    sheet: 1
    range: "1:5000"      # titles and notes too
    header: false
    types: {"column_*": text}
    file_column: file
    row_column: line

  cex_quintiles:
    kind: sql
    description: The published means, shares and standard errors by income quintile.
    inputs: [cex_table1101]
    sql: cex_quintiles.sql
