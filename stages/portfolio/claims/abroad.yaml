- id: abroad
  exhibit: Section 1 and Data Appendices A and B
  title: Results stated about Europe and China
  claims:
    - id: pattern
      label: In every country, the top income group holds a larger stock share than the bottom one
      basis: stand-in
      evidence: false
      note: &printed It compares the paper's text with the paper's own tables.
      test: SELECT bool_and(top_above_bottom) FROM gradients
    - id: monotonic
      label: The relation is monotonic across countries
      basis: stand-in
      evidence: false
      note: *printed
      test: |
        SELECT bool_and(never_falls),
               format('It is in {} of {}; the share falls at some step in {}.', count(*) FILTER (never_falls), count(*),
                      string_agg(country, ', ' ORDER BY country) FILTER (NOT never_falls)) AS note
        FROM gradients
    - {id: countries, label: Countries in the HFCS, printed: 15, ours: SELECT countries FROM hfcs_sample}
    - id: hfcs_all
      label: It has more than 62,000 households
      test: SELECT households > 62000, format('The files hold {}.', households) AS note FROM hfcs_sample
    - id: hfcs_households
      label: HFCS households with a head aged 25 to 65
      printed: 42,553
      ours: SELECT of_age FROM hfcs_sample
      if_differs: &hfcs >-
        The paper used the first release of the first wave. It does not say how it weighs each kind of
        fund, or how it treats households without financial assets.
    - id: hfcs_dropped
      label: Of those, without income
      printed: 215
      ours: SELECT without_income FROM hfcs_sample
      if_differs: *hfcs
    - id: chfs_all
      label: Households in the CHFS
      printed: 8,438
      ours: SELECT households FROM chfs_sample
      if_differs: &chfs >-
        The paper does not name its release of the 2011 wave or its variables, or say how it treats
        households without financial assets.
    - id: chfs_persons
      label: Individuals in the CHFS
      printed: 29,500
      not_computed: Only the heads of households are read.
    - id: chfs_households
      label: CHFS households with a head aged 25 to 65
      printed: 6,952
      ours: SELECT of_age FROM chfs_sample
      if_differs: *chfs
    - id: chfs_dropped
      label: Of those, without income
      printed: 226
      ours: SELECT without_income FROM chfs_sample
      if_differs: *chfs

- id: hfcs1
  exhibit: HFCS Table 1
  title: Income in euros and stock share in percent, by country and income quintile
  caption: The share's standard error is a fraction. Our copy of the paper is garbled for Greece and Italy, and one Greek share is lost.
  file: raw-data/published/portfolio/hfcs-table1.csv
  stub: 2
  labels: &headings
    country: Country
    quintile: Quintile
    income: Income
    income_error: Its s.e.
    stocks: Stock share
    stocks_error: Its s.e.
    total_assets: Total assets
    financial_assets: Financial assets
  ours: SELECT * FROM hfcs_shares
  basis: assumed
  if_differs: *hfcs

- id: hfcs2
  exhibit: HFCS Table 2
  title: Stock share in percent, mean of the fifteen countries
  caption: The printed values are the unweighted means of the countries in HFCS Table 1.
  file: raw-data/published/portfolio/hfcs-table2.csv
  labels: *headings
  ours: |
    SELECT quintile, CASE WHEN count(ours.stocks) = count(*) THEN avg(ours.stocks) END AS stocks,
           'The files lack ' || string_agg(country, ', ' ORDER BY country) FILTER (ours.stocks IS NULL) || '.' AS note
    FROM printed_hfcs LEFT JOIN hfcs_shares ours USING (country, quintile) GROUP BY quintile
  beside:
    From HFCS Table 1: SELECT quintile, avg(stocks) AS stocks FROM printed_hfcs GROUP BY quintile HAVING count(stocks) = count(*)
  basis: assumed
  if_differs: *hfcs

- id: chfs1
  exhibit: CHFS Table 1
  title: Stock share in percent, and amounts in yuan, by income quintile
  file: raw-data/published/portfolio/chfs-table1.csv
  labels: *headings
  ours: |
    SELECT *, CASE WHEN total_assets IS NULL
                   THEN 'Name the variable for total assets in stages/surveys/.' END AS total_assets_note
    FROM chfs_shares
  basis: assumed
  if_differs: *chfs
