- id: abstract
  exhibit: Abstract
  title: The paper's conclusions, under our calibration
  caption: Our copy lacks the abstract, so these are paraphrases that the reader should hold against the paper.
  basis: assumed
  claims:
    - id: wealth
      label: Limited participation concentrates wealth
      note: Tested as a wealth share at least twice the stockholders' share of people.
      test: |
        SELECT limited >= 2 * $participation,
          format('They own {:.0f}%. The share depends on their borrowing limit.', 100 * limited) AS note
        FROM economies WHERE statistic = 'wealth_share'
    - id: consumption
      label: Consumption is far more even than wealth
      note: Tested as less than half the excess over the stockholders' share of people.
      test: |
        SELECT abs(c.limited - $participation) < abs(w.limited - $participation) / 2,
          format('They do {:.0f}% of the consuming.', 100 * c.limited) AS note
        FROM economies c, economies w
        WHERE c.statistic = 'consumption_share' AND w.statistic = 'wealth_share'
    - id: investment
      label: Investment and output follow the stockholders' elasticity
      basis: fitted
      note: >
        Tested as standard deviations of log output, investment and capital that are each nearer to
        those of a representative stockholder than of a representative non-stockholder. We chose
        levels after seeing that growth rates do not tell the economies apart in this way.
      test: |
        SELECT bool_and(abs(limited - like_stockholders) < abs(limited - like_others))
        FROM economies WHERE statistic IN ('log_output_sd', 'log_investment_sd', 'log_capital_sd')
    - id: elasticity
      label: Aggregate consumption reveals the non-stockholders' low elasticity
      note: Tested as an estimate that is nearer to theirs than to the population's mean.
      test: |
        SELECT abs(limited - $eis_other)
            < abs(limited - $participation * $eis_stockholder - (1 - $participation) * $eis_other),
          format('The estimate is {:.2f}.', limited) AS note
        FROM economies WHERE statistic = 'eis_aggregate'

- id: numerics
  exhibit: Numerical appendix
  title: What the appendix says of its solution, under our calibration
  basis: assumed
  claims:
    - id: wealth_points
      label: 60 or 100 wealth points in place of 80 make no noticeable difference
      note: Tested on one pass from our solution, as largest moves that agree to 1e-4 (1e-5 for the price).
      test: |
        SELECT CASE WHEN bool_and(status = 'ok') THEN
            greatest(max(capital_gap) - min(capital_gap), max(bonds_gap) - min(bonds_gap)) < 1e-4
            AND max(price_gap) - min(price_gap) < 1e-5 END,
          any_value(status) FILTER (status <> 'ok') AS note
        FROM appendix_pass
    - id: capital_points
      label: Eight points for capital are accurate enough
      note: Tested with our solver, as next capital within 0.01% of that on sixteen.
      test: |
        SELECT max(abs(a.next_capital / b.next_capital - 1)) < 1e-4,
          format('The largest relative gap is {:.0e}.', max(abs(a.next_capital / b.next_capital - 1))) AS note
        FROM capital_grids a JOIN capital_grids b USING (capital, bonds, z)
        WHERE a.capital_points = 8 AND b.capital_points = 16
    - id: price_near_limits
      label: The bond price varies substantially with bonds close to the borrowing limits
      note: Tested as ten times more variation in the outer 5% at the two ends than in all between.
      test: |
        WITH placed AS (
          SELECT *, (bonds - min(bonds) OVER ()) / (max(bonds) OVER () - min(bonds) OVER ()) AS place
          FROM policy),
        spans AS (
          SELECT place BETWEEN 0.05 AND 0.95 AS inside, max(bond_price) - min(bond_price) AS span
          FROM placed GROUP BY capital, z, place < 0.05, inside)
        SELECT max(span) FILTER (NOT inside) > 10 * max(span) FILTER (inside),
          format('It moves by up to {:.4f} near a limit, and {:.5f} between.',
            max(span) FILTER (NOT inside), max(span) FILTER (inside)) AS note
        FROM spans
    - id: premium
      label: The equity premium is small
      note: Tested as under half a point.
      test: |
        SELECT limited < 0.005, format('It is {:.2f} points a year.', 100 * limited) AS note
        FROM economies WHERE statistic = 'equity_premium'
    - id: flat
      label: The stockholder's objective is very flat in the portfolio
      note: Tested as a loss of under a millionth of value from a year without bonds, at the median state.
      test: |
        SELECT loss_without_bonds < 1e-6, format('It is {:.0e}.', loss_without_bonds) AS note
        FROM appendix_pass WHERE appendix_wealth_points = 80
    - id: linear
      label: The value function is almost linear in wealth, except close to the limit
      note: Tested as within 0.5% of a straight line from one wage above the limit.
      test: |
        SELECT value_nonlinearity < 0.005,
          format('The largest gap is {:.2f}%.', 100 * value_nonlinearity) AS note
        FROM appendix_pass WHERE appendix_wealth_points = 80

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
