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
    - id: rises_again
      label: With the variance the estimate also jumps under the larger instrument set
      note: Tested as a higher estimate at every window, with Z2.
      if_differs: The cause is unknown, as for Table 1.
      test: |
        SELECT bool_and(a.estimate > plain.estimate),
          format('It is higher at {} of {}.', count(*) FILTER (a.estimate > plain.estimate), count(*)) AS note
        FROM hall a JOIN hall plain USING (instruments)
        WHERE instruments = 'Z2' AND a.variance_window > 0 AND plain.variance_window = 0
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
      label: With the larger instrument set the estimates cluster around 0.4 to 0.5
      note: Tested as all between 0.3 and 0.6, as the printed ones are.
      if_differs: The cause is unknown, as for Table 1.
      test: |
        SELECT min(estimate) >= 0.3 AND max(estimate) <= 0.6,
          format('Ours run from {:.2f} to {:.2f}.', min(estimate), max(estimate)) AS note
        FROM hall WHERE instruments = 'Z2' AND variance_window > 0
