- id: abstract
  exhibit: Abstract
  title: The paper's conclusions, under our calibration
  caption: Our copy lacks the abstract, so these are paraphrases that the reader should compare with the paper.
  basis: assumed
  claims:
    - id: wealth
      label: Limited participation concentrates wealth (the stockholders' share of it)
      says: Limited participation concentrates wealth among stockholders
      main: 1
      test: |
        SELECT limited, own_se,
          CASE WHEN least_share > 2 * $participation
            THEN format('The borrowing limit that we assume forces about {:.0f}% or more, so this could not fail.', 100 * least_share)
          END AS note
        FROM economies, wealth_floor WHERE statistic = 'wealth_share'
      scale: 100
      above: SELECT format('{:g}%', 200 * $participation::DOUBLE)
      note: The threshold is twice their share of people.
      post_hoc: true
      evidence: SELECT least_share <= 2 * $participation FROM wealth_floor
      <<: &by_limit
        finding: The result depends on the borrowing limit, which we had to assume
        if_differs: >-
          We tried limits of {{SELECT string_agg(format('{}', limit_stockholder), ', ' ORDER BY limit_stockholder)
          FROM by_limit WHERE statistic = 'wealth_share'}} years' wages, at which stockholders own
          {{SELECT string_agg(format('{:.0f}%', 100 * value), ', ' ORDER BY limit_stockholder) FROM by_limit WHERE statistic = 'wealth_share'}}.
    - id: consumption
      label: Stockholders own most of the wealth, but consumption is far more even
      main: 2
      note: The number is the excess of their share of consumption over their share of people, as a fraction of the same for wealth.
      test: |
        WITH shares AS (
          SELECT c.limited AS consumption, c.own_se, w.limited AS wealth, wealth - $participation AS excess
          FROM economies c, economies w WHERE c.statistic = 'consumption_share' AND w.statistic = 'wealth_share')
        SELECT CASE WHEN wealth > 0.5 AND excess > 0 THEN abs(consumption - $participation) / excess ELSE 'inf'::DOUBLE END,
          own_se / abs(excess) AS own_se,
          CASE WHEN wealth > 0.5 THEN format('Ratio {:.3g}', abs(consumption - $participation) / excess) END AS found,
          format('They have {:.0f}% of consumption and {:.0f}% of wealth.', 100 * consumption, 100 * wealth) AS note
        FROM shares
      below: 0.5
      post_hoc: true
      <<: *by_limit
    - id: investment
      label: Investment and output follow the elasticity of the stockholders, who own most of the wealth
      main: 3
      basis: fitted
      note: >
        The number is the distance from a representative stockholder over that from a representative non-stockholder, at its
        largest over the s.d. of log output, investment and capital.
      test: |
        SELECT CASE WHEN (SELECT limited > 0.5 FROM economies WHERE statistic = 'wealth_share')
          THEN max(abs(limited - like_stockholders) / abs(limited - like_others)) ELSE 'inf'::DOUBLE END,
          max(own_se / abs(limited - like_others)) AS own_se,
          CASE WHEN (SELECT limited > 0.5 FROM economies WHERE statistic = 'wealth_share')
            THEN format('Ratio {:.3g}', max(abs(limited - like_stockholders) / abs(limited - like_others))) END AS found
        FROM economies WHERE statistic IN ('log_output_sd', 'log_investment_sd', 'log_capital_sd')
      below: 1
      beside:
        In growth rates: |
          SELECT max(abs(limited - like_stockholders) / abs(limited - like_others))
          FROM economies WHERE statistic IN ('output_growth_sd', 'investment_growth_sd')
      <<: *by_limit
    - id: elasticity
      label: Aggregate consumption reveals the non-stockholders' low elasticity
      main: 4
      note: The threshold is halfway from their elasticity to the population's mean.
      test: |
        SELECT CASE WHEN $eis_other < $eis_stockholder THEN limited ELSE 'inf'::DOUBLE END, own_se,
          format('Theirs is {}, and the stockholders have {}.', $eis_other, $eis_stockholder) AS note
        FROM economies WHERE statistic = 'eis_aggregate'
      below: SELECT round($eis_other + $participation * ($eis_stockholder - $eis_other) / 2, 4)
      post_hoc: true
      finding: The result depends on the borrowing limit, which we had to assume
      if_differs: >-
        At the limits that we tried, the estimate is
        {{SELECT string_agg(format('{:.2f} ({})', value, limit_stockholder), ', ' ORDER BY limit_stockholder) FROM by_limit WHERE statistic = 'eis_aggregate'}}.

- id: numerics
  exhibit: Numerical appendix
  title: What the appendix says of its solution, under our calibration
  basis: assumed
  claims:
    - id: wealth_points
      label: 60 or 100 wealth points in place of 80 make no noticeable difference
      note: The number is how far the largest moves of one pass from our solution disagree, with the price's counted ten times.
      test: |
        SELECT CASE WHEN bool_and(status = 'ok') THEN greatest(max(capital_gap) - min(capital_gap),
            max(bonds_gap) - min(bonds_gap), 10 * (max(price_gap) - min(price_gap))) END,
          any_value(status) FILTER (status <> 'ok') AS note
        FROM appendix_pass
      below: 0.0001
      post_hoc: true
    - id: capital_points
      label: Eight points for capital are accurate enough
      note: The number is the largest gap in next capital between eight and sixteen points, in percent, with our solver.
      test: |
        SELECT 100 * max(abs(a.next_capital / b.next_capital - 1))
        FROM capital_grids a JOIN capital_grids b USING (capital, bonds, z)
        WHERE a.capital_points = 8 AND b.capital_points = 16
      below: 0.01
      post_hoc: true
    - id: price_near_limits
      label: The bond price varies substantially with bonds close to the borrowing limits
      note: The number is its variation in the outer 5% at either end, over that in all between.
      test: |
        WITH placed AS (
          SELECT *, (bonds - min(bonds) OVER ()) / (max(bonds) OVER () - min(bonds) OVER ()) AS place
          FROM policy),
        spans AS (
          SELECT place BETWEEN 0.05 AND 0.95 AS inside, max(bond_price) - min(bond_price) AS span
          FROM placed GROUP BY capital, z, place < 0.05, inside)
        SELECT max(span) FILTER (NOT inside) / max(span) FILTER (inside) FROM spans
      above: 10
      post_hoc: true
    - id: premium
      label: The equity premium is small (points a year)
      test: SELECT 100 * limited, 100 * own_se AS own_se FROM economies WHERE statistic = 'equity_premium'
      below: 0.5
      post_hoc: true
    - id: flat
      label: The stockholder's objective is very flat in the portfolio
      note: The number is the loss from a year without bonds at the median state, in millionths of value.
      test: SELECT 1e6 * loss_without_bonds FROM appendix_pass WHERE appendix_wealth_points = 80
      below: 1
      post_hoc: true
    - id: linear
      label: The value function is almost linear in wealth, except close to the limit
      note: The number is its largest gap from a straight line, in percent, from one wage above the limit.
      test: SELECT 100 * value_nonlinearity FROM appendix_pass WHERE appendix_wealth_points = 80
      below: 0.5
      post_hoc: true

- id: settings
  exhibit: Numerical settings
  title: Settings that we take from the appendix
  caption: Our copy has lost the minus signs of the exponents. The tolerances of step 4 apply when its algorithm is run to convergence.
  input: true
  claims:
    - {label: Grid points for own wealth, printed: 80}
    - {label: Grid points for capital, printed: 8}
    - {label: Grid points for bonds, printed: 30}
    - {label: Howard steps, printed: 20}
    - {label: "Tolerance for the stockholder's rules", printed: "1e-5"}
    - {label: "Tolerance for the non-stockholder's rules", printed: "1e-6"}
    - {label: Tolerance for clearing the bond market, printed: "1e-8"}
    - {label: Tolerance for the bond price, printed: "1e-6"}
    - {label: Tolerance for the laws of motion, printed: "1e-5"}
    - {label: Periods dropped, printed: "3,000", ours: SELECT $burn_in}
    - {label: Periods simulated, printed: "60,000", ours: SELECT $periods}
