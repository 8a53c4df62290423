- id: abstract
  exhibit: Abstract
  title: The paper's conclusions, under our calibration
  basis: assumed
  claims:
    - id: wealth
      label: Limited participation concentrates wealth
      note: Tested as a wealth share at least twice the stockholders' share of people.
      test: |
        SELECT limited >= 2 * $participation,
          format('They own {:.0f}%. With a looser borrowing limit they own far less.', 100 * limited) AS note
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
      note: >
        Tested as standard deviations of log output, investment and capital that are each nearer to
        those of a representative stockholder than of a representative non-stockholder. Growth
        rates do not tell the economies apart in this way.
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

- id: table1
  exhibit: Table 1
  title: The elasticity from US quarterly data, with and without the variance of consumption growth
  caption: >
    N is the number of quarters over which the variance is taken. Our copy has lost its minus signs,
    so the two estimates without the variance may be negative in the original.
  basis: stand-in
  stub: 2
  printed: |
    Instruments |                 | No variance {#0} | N = 4 {#4} | N = 8 {#8} | N = 12 {#12} | N = 16 {#16}
    Z1          | Estimate        | 0.11             | 0.29       | 0.63       | 0.48         | 0.41
                | t-statistic {#t} | (0.94)          | (1.21)     | (1.67)     | (1.94)       | (1.49)
    Z2          | Estimate        | 0.09             | 0.39       | 0.57       | 0.40         | 0.51
                | t-statistic {#t} | (0.97)          | (1.82)     | (1.92)     | (2.28)       | (2.12)
  ours: |
    SELECT instruments, unnest(['estimate', 't']), variance_window, unnest([estimate, t_statistic]) AS ours
    FROM hall
  beside:
    No data after the sample: |
      SELECT instruments, unnest(['estimate', 't']), variance_window, unnest([estimate, t_statistic]) AS ours
      FROM hall_cut
    Next quarter's bill rate: |
      SELECT instruments, unnest(['estimate', 't']), variance_window, unnest([estimate, t_statistic]) AS ours
      FROM hall_later_rate
  if_differs: >
    The cause is unknown. Our series are today's revisions, per head, and lack prices before 1951Q4.
    Neither cutting the data at 1984Q4 nor dating the bill rate a quarter later restores the table.

- id: hall
  exhibit: Hall appendix
  title: What the text says of Table 1
  basis: stand-in
  claims:
    - id: correlation
      label: Correlation of the variance with the once-lagged interest rate
      printed: 0.2
      note: The minus sign may be lost. The text names no window, so we take the shortest.
      if_differs: Ours is negative and larger in size at every window; the cause is unknown.
      ours: |
        SELECT arg_min(variance_rate_correlation, variance_window) FROM hall
        WHERE instruments = 'Z1' AND variance_window > 0
      beside:
        Longest window: |
          SELECT arg_max(variance_rate_correlation, variance_window) FROM hall WHERE instruments = 'Z1'
    - id: model_correlation
      label: That correlation closely matches the model's
      basis: assumed
      note: Tested as within 0.1. The data are quarterly and our model is annual, so this is weak evidence.
      test: |
        WITH data AS (
          SELECT arg_min(variance_rate_correlation, variance_window) AS measured FROM hall
          WHERE instruments = 'Z1' AND variance_window > 0)
        SELECT abs(measured - limited) < 0.1,
          format('Data {:.2f}, model {:.2f}.', measured, limited) AS note
        FROM data, economies WHERE statistic = 'variance_lagged_rate_correlation'
    - id: insignificant
      label: Without the variance the estimate is insignificant
      if_differs: On revised data the estimate with Z1 passes the 5% level; the cause is unknown, as for Table 1.
      test: |
        SELECT abs(t_statistic) < 1.96, format('Its t-statistic is {:.2f}.', t_statistic) AS note
        FROM hall WHERE instruments = 'Z1' AND variance_window = 0
    - id: rises
      label: With the variance the estimate jumps
      note: Tested as a higher estimate at every window, with Z1.
      test: |
        SELECT min(estimate) FILTER (variance_window > 0) > max(estimate) FILTER (variance_window = 0)
        FROM hall WHERE instruments = 'Z1'
    - id: level
      label: The level to which it jumps (mean over the windows, Z1)
      printed: 0.4
      if_differs: Our estimates at the longer windows are higher and imprecise; the cause is unknown, as for Table 1.
      ours: SELECT avg(estimate) FROM hall WHERE instruments = 'Z1' AND variance_window > 0
    - id: precision
      label: The larger instrument set gives more precise estimates
      note: Tested as a smaller standard error at most windows.
      test: |
        SELECT avg((b.se < a.se)::INTEGER) > 0.5,
          format('It is smaller at {} of {}.', count(*) FILTER (b.se < a.se), count(*)) AS note
        FROM hall a JOIN hall b USING (variance_window)
        WHERE a.instruments = 'Z1' AND b.instruments = 'Z2' AND variance_window > 0
    - id: cluster
      label: With it the estimates cluster around 0.4 to 0.5
      note: Tested as all between 0.3 and 0.6, as the printed ones are.
      if_differs: The cause is unknown, as for Table 1.
      test: |
        SELECT min(estimate) >= 0.3 AND max(estimate) <= 0.6,
          format('Ours run from {:.2f} to {:.2f}.', min(estimate), max(estimate)) AS note
        FROM hall WHERE instruments = 'Z2' AND variance_window > 0
