# The data appendix: consumption in the CEX and the PSID.
stages:
  cex_microdata:
    kind: sql
    description: Mean annual spending by interview year and income quintile
    inputs: {cex_interviews: surveys.cex_interviews}
    aggregate: true
    sql: cex_microdata.sql

  cex_published:
    kind: sql
    description: The same from the published table
    inputs: {cex_quintiles: surveys.cex_quintiles}
    sql: cex_published.sql

  cex_ratios:
    kind: sql
    description: Figure 1, from the source and year nearest the paper's
    inputs: [cex_microdata, cex_published]
    optional: [[cex_microdata, cex_published]]
    when_absent:
      cex_microdata: &spending
        {year: bigint, quintile: bigint, interviews: bigint, total: double, food: double,
         rent: double, owned_dwellings: double, rental_equivalent: double, durables: double,
         transfers: double}
      cex_published: *spending
    params: [cex_year]
    sql: cex_ratios.sql

  psid:
    kind: psid_extract
    description: Food, housing and wealth in the wave of 1984
    waves: [1984]
    columns: [weight, tenure, food_home, food_away, food_stamps, rent, house_value, family_income,
              net_worth, has_stocks]

  psid_households:
    kind: sql
    description: The consumption proxy, food plus rent or an owner's rental equivalent
    inputs: [psid]
    params: [rental_rate]
    query: |
      SELECT household, weight, net_worth, family_income, tenure = 5 AS renter,
        has_stocks = 1 AS stockholder,
        food_home + food_away + food_stamps
          + CASE WHEN tenure = 1 THEN $rental_rate * house_value WHEN tenure <> 1 THEN rent END
          AS consumption
      FROM psid
      WHERE weight > 0 AND net_worth IS NOT NULL AND consumption > 0
      ORDER BY household

  psid_shares:
    kind: sql
    description: The joint distribution of wealth and consumption
    inputs: [psid_households]
    aggregate: true
    sql: psid_shares.sql

  psid_total_spending:
    kind: sql
    description: The richest fifth's share when the proxy is raised to total spending by CEX ratios
    inputs: [psid_households, cex_ratios]
    aggregate: true
    query: |
      WITH ranked AS (
        SELECT *, weighted_ntile(net_worth, weight, 5) = 5 AS richest,
          weighted_ntile(family_income, weight, 5) AS quintile
        FROM psid_households)
      SELECT any_value(source) AS source,
        sum(weight * consumption / rent_and_food_to_total) FILTER (richest)
          / sum(weight * consumption / rent_and_food_to_total) AS consumption_share
      FROM ranked JOIN cex_ratios USING (quintile)
      WHERE reading = 'outlays'
