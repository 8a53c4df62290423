- id: figure1
  exhibit: Figure 1
  title: Rent and food as percent of non-durables and services, across income groups
  caption: The ranges are those that the text gives for the figure. We chose the judged definition after seeing all three.
  basis: fitted
  printed: |
    Ratio                           | Lowest {#lowest} | Highest {#highest}
    Rent {#rent}                    | 23     | 25
    Rent and food {#rent_and_food}  | 41     | 43
  scale: 100
  # Another year's spending can neither confirm nor refute a figure for the paper's year.
  ours: |
    SELECT ratio, min(value) FILTER (year = $cex_year) AS lowest, max(value) FILTER (year = $cex_year) AS highest,
      if(bool_and(year = $cex_year), 'From ', 'Not judged, as we have only ') || any_value(source) || '.' AS note
    FROM (UNPIVOT cex_ratios ON rent, rent_and_food INTO NAME ratio VALUE value)
    WHERE reading = 'outlays' GROUP BY ratio
  beside:
    The year at hand: |
      SELECT ratio, min(value) AS lowest, max(value) AS highest
      FROM (UNPIVOT cex_ratios ON rent, rent_and_food INTO NAME ratio VALUE value)
      WHERE reading = 'outlays' GROUP BY ratio
    Pensions and gifts left in: |
      SELECT ratio, min(value) AS lowest, max(value) AS highest
      FROM (UNPIVOT cex_ratios ON rent, rent_and_food INTO NAME ratio VALUE value)
      WHERE reading = 'with_transfers' GROUP BY ratio
    Owners at rental value: |
      SELECT ratio, min(value) AS lowest, max(value) AS highest
      FROM (UNPIVOT cex_ratios ON rent, rent_and_food INTO NAME ratio VALUE value)
      WHERE reading = 'rental_equivalent' GROUP BY ratio
  <<: &cex_cause
    finding: Our CEX ratios are not those of Figure 1
    if_differs: >
      The paper gives neither its income brackets nor its treatment of owners. We use quintiles and
      tried three definitions, whose results stand side by side under Figure 1.

- id: data
  exhibit: Data appendix
  title: Consumption proxies in the CEX and the PSID
  claims:
    - id: rent_stable
      label: The ratio of rent is fairly stable across income groups (its range, in points)
      test: |
        SELECT CASE WHEN bool_and(year = $cex_year) THEN 100 * (max(rent) - min(rent)) END,
          if(bool_and(year = $cex_year), 'It', 'Not judged. It')
            || format(' is {:.1f} in {}.', 100 * (max(rent) - min(rent)), any_value(source)) AS note
        FROM cex_ratios WHERE reading = 'outlays'
      <<: &stable {<<: *cex_cause, basis: fitted, below: 4, post_hoc: true}
    - id: both_stable
      label: The ratio of rent and food is nearly fixed across income groups (its range, in points)
      test: |
        SELECT CASE WHEN bool_and(year = $cex_year) THEN 100 * (max(rent_and_food) - min(rent_and_food)) END,
          if(bool_and(year = $cex_year), 'It', 'Not judged. It')
            || format(' is {:.1f} in {}.', 100 * (max(rent_and_food) - min(rent_and_food)), any_value(source)) AS note
        FROM cex_ratios WHERE reading = 'outlays'
      <<: *stable
    - id: rental_rate
      label: Rental equivalent, percent of a house's value
      printed: 8.8
      ours: SELECT 100 * $rental_rate
      input: true
    - id: top_share
      label: Consumption share of the top 20%, percent
      printed: 30.3
      scale: 100
      note: We rank households by net worth.
      if_differs: &psid_cause >
        The paper's sample filters and its definition of net worth are in the main text, which we
        lack. We keep every family with a weight, net worth and positive consumption.
      ours: SELECT consumption_share FROM psid_shares WHERE ranking = 'wealth' AND position = 5
      beside:
        Ranked by consumption: |
          SELECT consumption_share FROM psid_shares WHERE ranking = 'consumption' AND position = 5
    - id: renters_share
      label: The same among renters only, percent
      printed: 34.2
      scale: 100
      if_differs: *psid_cause
      ours: |
        SELECT max(consumption_share) FROM psid_shares WHERE ranking = 'renters_wealth' AND position = 5
    - id: total_share
      label: The same for total consumption spending, percent
      printed: 33.6
      scale: 100
      basis: assumed
      note: The paper gives no recipe. We divide the proxy by its CEX share of total spending in the family's income quintile.
      if_differs: *psid_cause
      ours: SELECT consumption_share, 'Shares are from ' || source || '.' AS note FROM psid_total_spending
