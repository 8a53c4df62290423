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
  <<: &weak
    finding: Hall's regressions do not give the printed numbers
    if_differs: >-
      The cause is not established. With the variance, the Cragg-Donald statistic of the instruments' strength is
      {{SELECT format('{:.2f} to {:.2f}', min(cragg_donald), max(cragg_donald)) FROM hall WHERE variance_window > 0}}{{if
      SELECT max(cragg_donald) < 10 FROM hall WHERE variance_window > 0}}, so weak that small changes in the data move the
      estimates far{{end}}. The report gives the results of other timings, and of older vintages of the data.

- id: hall
  exhibit: Hall appendix
  title: What the text says of Table 1
  basis: stand-in
  <<: *weak
  claims:
    - id: correlation
      label: Correlation of the variance with the once-lagged interest rate
      printed: 0.2
      note: The minus sign may be lost. The text names no window, so we take the shortest.
      finding: The correlation of the variance with the rate is not the printed one
      if_differs: >-
        The cause is not established. Over all windows ours runs from
        {{SELECT format('{:.2f} to {:.2f}', min(variance_rate_correlation), max(variance_rate_correlation)) FROM hall}}.
      ours: |
        SELECT arg_min(variance_rate_correlation, variance_window) FROM hall
        WHERE instruments = 'Z1' AND variance_window > 0
      beside:
        Longest window: |
          SELECT arg_max(variance_rate_correlation, variance_window) FROM hall WHERE instruments = 'Z1'
    - id: model_correlation
      label: The model's correlation closely matches that 0.2 (the gap, ignoring signs)
      basis: assumed
      note: The data are quarterly and our model is annual.
      test: |
        SELECT abs(abs(limited) - 0.2), own_se, format('The model gives {:.2f}.', limited) AS note
        FROM economies WHERE statistic = 'variance_lagged_rate_correlation'
      below: 0.1
      post_hoc: true
      finding: The result depends on the borrowing limit, which we had to assume
      if_differs: >-
        At the limits that we tried, the correlation is
        {{SELECT string_agg(format('{:.2f} ({})', value, limit_stockholder), ', ' ORDER BY limit_stockholder)
        FROM by_limit WHERE statistic = 'variance_lagged_rate_correlation'}}.
    - id: insignificant
      label: Without the variance the estimate is insignificant (the size of its t-statistic, Z1)
      says: In US data, Hall's regression finds no significant elasticity
      main: 5
      paper: "{{printed:table1.Z1.Estimate.0}} (t = {{printed:table1.Z1.t.0}})"
      test: |
        SELECT abs(t_statistic), format('{:.2f} (t = {:.2f})', estimate, t_statistic) AS found
        FROM hall WHERE instruments = 'Z1' AND variance_window = 0
      below: 1.96
      beside:
        With Z2: SELECT abs(t_statistic) FROM hall WHERE instruments = 'Z2' AND variance_window = 0
      if_differs: >-
        The cause is not established. With the larger instrument set the t-statistic is {{ours:table1.Z2.t.0}}, and with the
        bill rate dated a quarter later it is
        {{SELECT format('{:.2f}', t_statistic) FROM hall_later_rate WHERE instruments = 'Z1' AND variance_window = 0}}.
    - id: rises
      label: With the variance the estimate jumps (its smallest rise over the windows, Z1)
      says: Allowing for the variance of consumption growth raises that estimate
      main: 6
      paper: "{{printed:table1.Z1.Estimate.4}} to {{printed:table1.Z1.Estimate.8}}"
      test: |
        SELECT min(a.estimate - plain.estimate), format('{:.2f} to {:.2f}', min(a.estimate), max(a.estimate)) AS found,
          CASE WHEN max(a.cragg_donald) < 10 THEN 'The instruments are weak, so this says little.' END AS note
        FROM hall a JOIN hall plain USING (instruments)
        WHERE instruments = 'Z1' AND a.variance_window > 0 AND plain.variance_window = 0
      above: 0
    - id: rises_again
      label: With the variance the estimate also jumps under the larger instrument set (its smallest rise, Z2)
      test: |
        SELECT min(a.estimate - plain.estimate),
          format('It is higher at {} of {} windows.', count(*) FILTER (a.estimate > plain.estimate), count(*)) AS note
        FROM hall a JOIN hall plain USING (instruments)
        WHERE instruments = 'Z2' AND a.variance_window > 0 AND plain.variance_window = 0
      above: 0
    - id: level
      label: The level to which it jumps (mean over the windows, Z1)
      says: The corrected elasticity is around 0.4
      main: 7
      printed: 0.4
      ours: SELECT avg(estimate) FROM hall WHERE instruments = 'Z1' AND variance_window > 0
    - id: precision
      label: The larger instrument set gives more precise estimates (percent of windows with a smaller standard error)
      test: |
        SELECT 100 * avg((b.se < a.se)::INTEGER) FROM hall a JOIN hall b USING (variance_window)
        WHERE a.instruments = 'Z1' AND b.instruments = 'Z2' AND variance_window > 0
      above: 50
      post_hoc: true
    - id: cluster
      label: With the larger instrument set the estimates cluster around 0.4 to 0.5 (their largest distance from 0.45)
      test: |
        SELECT max(abs(estimate - 0.45)), format('Ours run from {:.2f} to {:.2f}.', min(estimate), max(estimate)) AS note
        FROM hall WHERE instruments = 'Z2' AND variance_window > 0
      below: 0.15
      post_hoc: true
