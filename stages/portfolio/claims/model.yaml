- id: table1
  exhibit: Table 1
  title: How the saving rate depends on wealth and income
  caption: >-
    Signs of the derivatives at four households, one of them in debt, with Table 2's other parameters.
  claims:
    - id: wealth_plain
      label: With $\chi = 0$ and $\mu_y = 0$, it does not depend on wealth
      test: SELECT bool_and(abs(saving_rate_in_assets) < 1e-12) FROM signs_households WHERE chi = 0 AND mu_y = 0
    - id: wealth_growth
      label: With $\chi = 0$ and $\mu_y > 0$, it rises with wealth
      test: SELECT bool_and(saving_rate_in_assets > 0) FROM signs_households WHERE chi = 0 AND mu_y > 0
    - id: wealth_subsistence
      label: With $\chi > 0$ and $\mu_y = 0$, it rises with wealth
      test: SELECT bool_and(saving_rate_in_assets > 0) FROM signs_households WHERE chi > 0 AND mu_y = 0
    - id: wealth_both
      label: With $\chi > 0$ and $\mu_y > 0$, it rises with wealth
      test: SELECT bool_and(saving_rate_in_assets > 0) FROM signs_households WHERE chi > 0 AND mu_y > 0
    - id: income_plain
      label: With $\chi = 0$ and $\mu_y = 0$, it does not depend on income
      test: SELECT bool_and(abs(saving_rate_in_income) < 1e-12) FROM signs_households WHERE chi = 0 AND mu_y = 0
    - id: income_growth
      label: With $\chi = 0$ and $\mu_y > 0$, it falls with income for savers and rises for debtors
      test: |
        SELECT bool_and(saving_rate_in_income * assets < 0)
        FROM signs_households JOIN probes USING (bracket) WHERE chi = 0 AND mu_y > 0
    - id: income_subsistence
      label: With $\chi > 0$ and $\mu_y = 0$, it rises with income
      test: SELECT bool_and(saving_rate_in_income > 0) FROM signs_households WHERE chi > 0 AND mu_y = 0
    - id: income_both
      label: With $\chi > 0$ and $\mu_y > 0$, it can rise or fall with income
      test: |
        SELECT min(saving_rate_in_income) < 0 AND max(saving_rate_in_income) > 0
        FROM signs_households WHERE chi > 0 AND mu_y > 0

- id: table2
  exhibit: Table 2
  title: Calibration with two risky assets
  caption: >-
    The paper fixes the first nine values and fits the rest, though its text may mean that it chose $\rho_{sb}$.
    Ours minimise the sum of the twelve squared
    gaps in shares, subject to restriction (18).
  claims:
    - {id: rho, label: 'Time preference, $\rho$', printed: 2.5%, ours: SELECT 100 * $rho, input: true}
    - {id: eta, label: 'Bound on substitution, $\eta$', printed: 0.08, ours: SELECT $eta, input: true}
    - {id: gamma, label: 'Risk aversion, $\gamma$', printed: 4.78, ours: SELECT $gamma, input: true}
    - {id: chi, label: 'Subsistence in dollars, $\chi$', printed: 2940, ours: SELECT 1000 * $chi, input: true}
    - {id: r_f, label: 'Safe rate, $r_f$', printed: 3.56%, ours: SELECT 100 * $r_f, input: true}
    - {id: mu_y, label: 'Income growth, $\mu_y$', printed: 1.15%, ours: SELECT 100 * $mu_y, input: true}
    - {id: sigma_y, label: 'Income risk, $\sigma_y$', printed: 8.21%, ours: SELECT 100 * $sigma_y, input: true}
    - {id: r_s, label: 'Return on stocks, $R_s$', printed: 7.56%, ours: SELECT 100 * $r_s, input: true}
    - {id: sigma_s, label: 'Risk of stocks, $\sigma_s$', printed: 21%, ours: SELECT 100 * $sigma_s, input: true}
    - id: r_b
      label: Return on business, $R_b$
      basis: assumed
      printed: 18%
      ours: SELECT 100 * estimate FROM fit WHERE parameter = 'mean_return_2'
      if_differs: &not_the_minimum >-
        The printed values do not minimise the distance with equal weights. The paper gives neither its
        weights nor its bounds, and may have ruled out the short positions that our minimum implies.
    - id: sigma_b
      label: Risk of business, $\sigma_b$
      basis: assumed
      printed: 42.07%
      ours: SELECT 100 * estimate FROM fit WHERE parameter = 'volatility_2'
      if_differs: *not_the_minimum
    - id: rho_ys
      label: Loading of income on stocks, $\rho_{ys}$
      basis: assumed
      printed: 48.93%
      ours: SELECT 100 * estimate FROM fit WHERE parameter = 'income_loading_1'
      if_differs: *not_the_minimum
    - id: rho_yb
      label: Loading of income on business, $\rho_{yb}$
      basis: assumed
      printed: 87.21%
      ours: SELECT 100 * sqrt(1 - estimate ^ 2) FROM fit WHERE parameter = 'income_loading_1'
      if_differs: *not_the_minimum
    - id: rho_sb
      label: Correlation of the two returns, $\rho_{sb}$
      basis: assumed
      printed: 1.74%
      ours: SELECT 100 * estimate FROM fit WHERE parameter = 'correlation_1_2'
      if_differs: *not_the_minimum

- id: section3
  exhibit: Sections 2 and 3
  title: Results stated for insurable income
  claims:
    - id: hjb
      label: Proposition 1 solves the HJB equation
      test: SELECT value < 1e-9 FROM closed_form_diagnostics WHERE name = 'hjb_residual'
      if_differs: The residual exceeds rounding error.
    - {id: monthly_subsistence, label: Subsistence in dollars a month, printed: 245, ours: SELECT 1000 * $chi / 12, input: true}
    - {id: premium, label: Equity premium, printed: 4%, ours: SELECT 100 * ($r_s - $r_f), input: true}
    - id: saving
      label: Saving rates are positive, and rise from each bracket to the next
      test: |
        SELECT min(saving_rate) > 0 AND list(saving_rate ORDER BY bracket) = list(saving_rate ORDER BY saving_rate),
               format('From {:.1f}% to {:.1f}%.', 100 * arg_min(saving_rate, bracket), 100 * arg_max(saving_rate, bracket)) AS note
        FROM closed_form WHERE asset = 1
    - id: restriction
      label: Restriction (18) holds at the benchmark
      test: SELECT bool_and(saving_rate_in_assets > 0) FROM closed_form_households
    - id: dynan
      label: Saving rates lie in the ranges of Dynan, Skinner and Zeldes (2004)
      not_computed: The paper's text does not give those ranges.
    - id: rising
      label: Both shares rise from each bracket to the next
      test: SELECT bool_and(rising) FROM benchmark
    - id: stock_fit
      label: The model fits the stock shares well
      basis: assumed
      test: |
        SELECT explained >= $good_fit,
               format('It explains {:.0f}% of their variance; the typical gap is {:.1f} points.', 100 * explained, rms_gap) AS note
        FROM benchmark WHERE asset = 1
    - id: business_fit
      label: It matches the business shares imperfectly
      basis: assumed
      test: |
        SELECT explained < $good_fit,
               format('It explains {:.0f}% of their variance; the typical gap is {:.1f} points.', 100 * explained, rms_gap) AS note
        FROM benchmark WHERE asset = 2
    - id: business_span
      label: The span of its business shares is close to that of the data
      basis: assumed
      test: |
        SELECT least(model_span / data_span, data_span / model_span) >= $good_fit,
               format('{:.1f} points against {:.1f}.', model_span, data_span) AS note
        FROM benchmark WHERE asset = 2
      if_differs: A matter of degree. The model misses the jump in the top bracket, which is largely due to missing weights.
    - id: weak_correlation
      label: The fit needs weakly correlated returns, below either ratio of the two Sharpe ratios
      basis: assumed
      test: |
        WITH e AS (SELECT map(list(parameter), list(estimate)) AS p FROM fit),
        s AS (SELECT p['correlation_1_2'] AS correlation,
                     (p['mean_return_1'] - p['r_f']) / p['volatility_1']
                       / ((p['mean_return_2'] - p['r_f']) / p['volatility_2']) AS ratio FROM e)
        SELECT abs(correlation) < least(ratio, 1 / ratio),
               format('Our estimate is {:.3f}, and the lesser ratio {:.2f}.', correlation, least(ratio, 1 / ratio)) AS note
        FROM s
    - id: chi_small
      label: Moving $\chi$ by 12 to 18% changes little
      basis: assumed
      test: |
        SELECT max(greatest(on_shares, on_saving)) <= $visible,
               format('Shares typically move by up to {:.1f} points, and saving rates by {:.1f}.', max(on_shares), max(on_saving)) AS note
        FROM effects WHERE parameter = 'chi' AND value > 0
    - id: chi_flat
      label: With $\chi = 0$, shares are almost flat
      basis: assumed
      test: |
        SELECT max(span) <= $visible, format('They span {:.1f} points.', max(span)) AS note
        FROM (SELECT max(share) - min(share) AS span FROM exercises WHERE exercise = 'None' GROUP BY asset)
    - id: chi_saving
      label: With $\chi = 0$, saving rates are almost flat
      basis: assumed
      test: |
        SELECT max(saving_rate) - min(saving_rate) <= $visible,
               format('They span {:.1f} points, against {:.1f} in the benchmark.', max(saving_rate) - min(saving_rate),
                      max(benchmark_saving_rate) - min(benchmark_saving_rate)) AS note
        FROM exercises WHERE exercise = 'None'
      if_differs: A matter of degree.
    - id: chi_shape
      label: With $\chi = 0$, saving rates have a U shape
      test: |
        SELECT arg_min(bracket, saving_rate) NOT IN (1, 6),
               format('They are lowest in bracket {}.', arg_min(bracket, saving_rate)) AS note
        FROM exercises WHERE exercise = 'None'
    - id: correlation_matters
      label: Slight changes in $\rho_{sb}$ can move shares substantially
      basis: assumed
      test: |
        SELECT max(on_shares) > $visible,
               format('A change of 0.1 typically moves them by up to {:.1f} points.', max(on_shares)) AS note
        FROM effects WHERE parameter = 'correlation_1_2'
    - id: correlation_saving
      label: Slight changes in $\rho_{sb}$ can move saving rates substantially
      basis: assumed
      test: |
        SELECT max(on_saving) > $visible,
               format('A change of 0.1 typically moves them by up to {:.1f} points.', max(on_saving)) AS note
        FROM effects WHERE parameter = 'correlation_1_2'
      if_differs: A matter of degree. The text does not give the size of its changes.
    - id: eta_shares
      label: $\eta$ does not affect shares
      test: SELECT max(on_shares) < 1e-9 FROM effects WHERE parameter = 'eta'
    - id: eta_saving
      label: Small changes in $\eta$ shift saving rates substantially, and almost in parallel
      basis: assumed
      test: |
        SELECT max(on_saving) > $visible AND max(tilt) <= $visible,
               format('Doubling it moves them by {:.1f} points.', max(on_saving) FILTER (exercise = 'Doubled')) AS note
        FROM effects WHERE parameter = 'eta'
    - id: separable
      label: Time-separable preferences, $\eta = 1/\gamma$, also give positive saving rates that rise
      test: |
        SELECT min(saving_rate) > 0 AND list(saving_rate ORDER BY bracket) = list(saving_rate ORDER BY saving_rate),
               format('From {:.1f}% to {:.1f}%.', min(saving_rate), max(saving_rate)) AS note
        FROM exercises WHERE exercise = 'Time-separable' AND asset = 1
