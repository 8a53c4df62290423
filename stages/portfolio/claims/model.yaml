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
      says: The fit implies a mean return on business equity of 18%, and this is robust
      main: 6
      printed: 18%
      ours: SELECT 100 * estimate FROM fit WHERE parameter = 'mean_return_2'
      beside:
        No short positions (fitted): SELECT 100 * estimate FROM fit_long WHERE parameter = 'mean_return_2'
        Weighted SCF shares: SELECT 100 * estimate FROM fit_scf WHERE parameter = 'mean_return_2'
      <<: &our_minimum
        basis: assumed
        finding: The shares barely determine the parameters of business equity
        if_differs: >-
          The paper gives neither weights nor bounds. Barring short positions moves our return to
          {{SELECT format('{:.1f}%', 100 * estimate) FROM fit_long WHERE parameter = 'mean_return_2'}}, and holding the
          correlation of returns at its printed value moves it to
          {{SELECT format('{:.1f}%', 100 * estimate) FROM fit_given_correlation WHERE parameter = 'mean_return_2'}}.
    - id: sigma_b
      label: Risk of business, $\sigma_b$
      printed: 42.07%
      ours: SELECT 100 * estimate FROM fit WHERE parameter = 'volatility_2'
      beside:
        No short positions (fitted): SELECT 100 * estimate FROM fit_long WHERE parameter = 'volatility_2'
        Weighted SCF shares: SELECT 100 * estimate FROM fit_scf WHERE parameter = 'volatility_2'
      <<: *our_minimum
    - id: rho_ys
      label: Loading of income on stocks, $\rho_{ys}$
      printed: 48.93%
      ours: SELECT 100 * estimate FROM fit WHERE parameter = 'income_loading_1'
      beside:
        No short positions (fitted): SELECT 100 * estimate FROM fit_long WHERE parameter = 'income_loading_1'
        Weighted SCF shares: SELECT 100 * estimate FROM fit_scf WHERE parameter = 'income_loading_1'
      <<: *our_minimum
    - id: rho_yb
      label: Loading of income on business, $\rho_{yb}$
      printed: 87.21%
      ours: SELECT 100 * sqrt(1 - estimate ^ 2) FROM fit WHERE parameter = 'income_loading_1'
      evidence: false
      note: It follows from the loading on stocks.
      <<: *our_minimum
    - id: rho_sb
      label: Correlation of the two returns, $\rho_{sb}$
      printed: 1.74%
      ours: SELECT 100 * estimate FROM fit WHERE parameter = 'correlation_1_2'
      beside:
        No short positions (fitted): SELECT 100 * estimate FROM fit_long WHERE parameter = 'correlation_1_2'
        Weighted SCF shares: SELECT 100 * estimate FROM fit_scf WHERE parameter = 'correlation_1_2'
      <<: *our_minimum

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
    - id: mechanism
      label: Subsistence makes the stock share rise with income (points of rise that it adds)
      says: With one utility function, subsistence consumption makes the stock share rise with income
      main: 3
      basis: assumed
      test: |
        SELECT arg_max(benchmark_share - share, bracket) - arg_min(benchmark_share - share, bracket),
               format('{:.1f}% to {:.1f}%', arg_min(benchmark_share, bracket), arg_max(benchmark_share, bracket)) AS found,
               format('Without subsistence it runs from {:.1f}% to {:.1f}%.', arg_min(share, bracket), arg_max(share, bracket)) AS note
        FROM exercises WHERE exercise = 'None' AND asset = 1
      above: &visible SELECT $visible
      post_hoc: true
      if_differs: We compare the rise from the poorest bracket to the richest, with and without subsistence.
    - id: saving
      label: Saving rates are positive, and rise from each bracket to the next
      says: The same utility function gives positive saving rates that rise with income
      main: 4
      test: |
        SELECT min(saving_rate) > 0 AND list(saving_rate ORDER BY bracket) = list(saving_rate ORDER BY saving_rate),
               format('{:.1f}% to {:.1f}%', 100 * arg_min(saving_rate, bracket), 100 * arg_max(saving_rate, bracket)) AS found
        FROM closed_form WHERE asset = 1
    - id: condition
      label: Condition (17), for positive saving without income growth, holds at the benchmark
      test: |
        WITH terms AS (SELECT value / (2 * $gamma) AS premium FROM closed_form_diagnostics WHERE name = 'nu'),
        sides AS (SELECT 1 / $eta AS upper, 1 - $rho / ($r_f + premium) AS middle,
                         -premium / ($r_f + premium) / $eta AS lower FROM terms)
        SELECT upper > middle AND middle > lower,
               format('Its three terms are {:.2f}, {:.2f} and {:.2f}.', upper, middle, lower) AS note
        FROM sides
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
      label: The model fits the stock shares well (percent of their variance explained)
      says: The closed form fits the US stock shares very well
      main: 5
      basis: assumed
      test: |
        SELECT 100 * explained, format('{:.0f}% of the variance', 100 * explained) AS found,
               format('The typical gap is {:.1f} points.', rms_gap) AS note
        FROM benchmark WHERE asset = 1
      scale: 1
      above: &good_fit "SELECT format('{:g}%', 100 * $good_fit::DOUBLE)"
      post_hoc: true
    - id: business_fit
      label: It matches the business shares imperfectly (percent of their variance explained)
      basis: assumed
      test: SELECT 100 * explained, format('The typical gap is {:.1f} points.', rms_gap) AS note FROM benchmark WHERE asset = 2
      scale: 1
      below: *good_fit
      post_hoc: true
      evidence: false
      note: Any poor fit would bear this out.
    - id: business_span
      label: The span of its business shares is close to that of the data (the smaller as a percent of the larger)
      basis: assumed
      test: |
        SELECT 100 * least(model_span / data_span, data_span / model_span),
               format('{:.1f} points against {:.1f}.', model_span, data_span) AS note
        FROM benchmark WHERE asset = 2
      scale: 1
      above: *good_fit
      post_hoc: true
      if_differs: >-
        In the top bracket the model gives
        {{SELECT format('{:.1f}%', 100 * share) FROM closed_form WHERE asset = 2 AND bracket = 6}}, and the paper prints
        {{printed:scf6.6.business}}%. With survey weights we find {{ours:scf6.6.business}}% there.
    - id: weak_correlation
      label: The fit needs weakly correlated returns, below either ratio of the two Sharpe ratios
      basis: assumed
      evidence: false
      note: The bound is so wide that a strong correlation would pass too.
      test: |
        WITH e AS (SELECT map(list(parameter), list(estimate)) AS p FROM fit),
        s AS (SELECT p['correlation_1_2'] AS correlation,
                     (p['mean_return_1'] - p['r_f']) / p['volatility_1']
                       / ((p['mean_return_2'] - p['r_f']) / p['volatility_2']) AS ratio FROM e)
        SELECT abs(correlation) < least(ratio, 1 / ratio),
               format('Our estimate is {:.3f}, and the lesser ratio {:.2f}.', correlation, least(ratio, 1 / ratio)) AS note
        FROM s
    - id: chi_small
      label: Moving $\chi$ by 12 to 18% changes little (largest effect, in points)
      basis: assumed
      test: |
        SELECT max(greatest(on_shares, on_saving)),
               format('Shares typically move by up to {:.1f} points, and saving rates by {:.1f}.', max(on_shares), max(on_saving)) AS note
        FROM effects WHERE parameter = 'chi' AND exercise <> 'None'
      below: *visible
      post_hoc: true
    - id: chi_flat
      label: With $\chi = 0$, shares are almost flat (their span, in points)
      basis: assumed
      test: SELECT max(span) FROM (SELECT max(share) - min(share) AS span FROM exercises WHERE exercise = 'None' GROUP BY asset)
      below: *visible
      post_hoc: true
    - id: chi_saving
      label: With $\chi = 0$, saving rates are almost flat (their span, in points)
      basis: assumed
      test: |
        SELECT max(saving_rate) - min(saving_rate),
               format('In the benchmark they span {:.1f} points.', max(benchmark_saving_rate) - min(benchmark_saving_rate)) AS note
        FROM exercises WHERE exercise = 'None'
      below: *visible
      post_hoc: true
      if_differs: >-
        {{if table1.wealth_plain, table1.income_plain}}What remains comes from income growth: without that too, the
        rates are equal (Table 1).{{else}}Removing income growth too does not make them equal (Table 1).{{end}}
    - id: chi_shape
      label: With $\chi = 0$, saving rates have a U shape
      test: |
        SELECT arg_min(bracket, saving_rate) NOT IN (1, 6),
               format('They are lowest in bracket {}.', arg_min(bracket, saving_rate)) AS note
        FROM exercises WHERE exercise = 'None'
    - id: correlation_matters
      label: Slight changes in $\rho_{sb}$ can move shares substantially (effect of 0.1, in points)
      basis: assumed
      test: SELECT max(on_shares) FROM effects WHERE parameter = 'correlation_1_2'
      above: *visible
      post_hoc: true
    - id: correlation_saving
      label: Slight changes in $\rho_{sb}$ can move saving rates substantially (effect of 0.1, in points)
      basis: assumed
      test: SELECT max(on_saving) FROM effects WHERE parameter = 'correlation_1_2'
      above: *visible
      post_hoc: true
      if_differs: >-
        The text does not give the size of its changes. Those that we tried move saving rates by
        {{SELECT string_agg(format('{:.1f} points ({})', on_saving, exercise), ', ' ORDER BY value)
        FROM effects WHERE parameter = 'correlation_1_2'}}.
    - id: eta_shares
      label: $\eta$ does not affect shares
      test: SELECT max(on_shares) < 1e-9 FROM effects WHERE parameter = 'eta'
      evidence: false
      note: It does not appear in equation (13), which we evaluate.
    - id: eta_saving
      label: Small changes in $\eta$ shift saving rates substantially, and almost in parallel (largest shift, in points)
      basis: assumed
      test: |
        SELECT CASE WHEN max(tilt) <= $visible THEN max(on_saving) ELSE '-inf'::DOUBLE END,
               format('Doubling it moves them by {:.1f} points. The shifts vary across brackets by up to {:.1f}, and we allow {}.',
                      max(on_saving) FILTER (exercise = 'Doubled'), max(tilt), $visible) AS note
        FROM effects WHERE parameter = 'eta'
      above: *visible
      post_hoc: true
    - id: separable
      label: Time-separable preferences, $\eta = 1/\gamma$, also give positive saving rates that rise
      test: |
        SELECT min(saving_rate) > 0 AND list(saving_rate ORDER BY bracket) = list(saving_rate ORDER BY saving_rate),
               format('From {:.1f}% to {:.1f}%.', min(saving_rate), max(saving_rate)) AS note
        FROM exercises WHERE exercise = 'Time-separable' AND asset = 1
