- id: nonlinear
  exhibit: Section 6
  title: The non-linear model
  finding: The non-linear model gives another rise in debt than the printed one
  claims:
    - id: limit
      label: Patient agents' debt limit, in mean incomes
      printed: "12"
      ours: SELECT $debt_limit
      input: true
    - id: autocorrelation
      label: Autocorrelation of log income
      printed: "0.75"
      ours: SELECT income_autocorrelation FROM low_risk
      evidence: false
      note: It is arithmetic on the printed chain.
    - id: sd_low
      label: S.d. of log income at low risk
      printed: "0.08"
      ours: SELECT sd_log_income FROM low_risk
      evidence: false
      note: It is arithmetic on the printed chain.
    - id: sd_high
      label: S.d. of log income at high risk
      printed: "0.21"
      ours: SELECT sd_log_income FROM high_risk
      evidence: false
      note: It is arithmetic on the printed chain.
    - id: sd_rise
      label: Rise in that s.d., in log points (Figure 12)
      printed: "13"
      ours: SELECT 100 * (high_risk.sd_log_income - low_risk.sd_log_income) FROM low_risk, high_risk
      evidence: false
      note: It is arithmetic on the printed chain.
    - id: debt_low
      label: Debt over income at low risk
      printed: 69%
      ours: SELECT 100 * debt_to_income FROM low_risk
      beside:
        Half the cost: SELECT 100 * debt_to_income FROM half_phi_steady WHERE regime = 'before'
      note: The paper chose the risk to hit this value, in a simulation of 1,000 agents.
    - id: debt_2003
      main: 7
      label: Debt over income in 2003
      says: The non-linear model takes debt from 69% of income in 1980 to 102% in 2003
      printed: 102%
      from: nonlinear.debt_low
      ours: SELECT 100 * debt_to_income FROM transition WHERE period = 2003 - 1980
      beside:
        Half the cost: SELECT 100 * debt_to_income FROM half_phi WHERE period = 2003 - 1980
        A horizon of 100 years: SELECT 100 * debt_to_income FROM short_horizon WHERE period = 2003 - 1980
      if_differs: &unknown >-
        We do not know the cause. The rise by 2003 is
        {{SELECT format('{:.0f}', 100 * (arg_max(debt_to_income, period) - arg_min(debt_to_income, period))) FROM half_phi WHERE period <= 23}}
        points with half the cost $\phi$, and
        {{SELECT format('{:.0f}', 100 * (arg_max(debt_to_income, period) - arg_min(debt_to_income, period))) FROM short_horizon WHERE period <= 23}}
        with the paper's horizon of 100 years.
    - id: debt_high
      label: Debt over income at high risk
      printed: 149%
      from: nonlinear.debt_low
      ours: SELECT 100 * debt_to_income FROM high_risk
      beside:
        Half the cost: SELECT 100 * debt_to_income FROM half_phi_steady WHERE regime = 'after'
      if_differs: *unknown
    - id: settled
      label: The new steady state is reached around 2050 (the share of the way that debt has gone by then)
      test: |
        WITH progress AS (
          SELECT 1980 + period AS year,
                 (transition.debt_to_income - low_risk.debt_to_income) / (high_risk.debt_to_income - low_risk.debt_to_income) AS done
          FROM transition, low_risk, high_risk)
        SELECT max(done) FILTER (year = 2050), format('It passes 90% in {}.', min(year) FILTER (done >= 0.9)) AS note
        FROM progress
      scale: 100
      above: 90%
      post_hoc: true
      beside:
        A horizon of 100 years: |
          SELECT (path.debt_to_income - low_risk.debt_to_income) / (high_risk.debt_to_income - low_risk.debt_to_income)
          FROM short_horizon AS path, low_risk, high_risk WHERE period = 2050 - 1980
      if_differs: *unknown
    - id: keeps_rising
      label: Debt keeps rising after 2003
      test: SELECT high_risk.debt_to_income > transition.debt_to_income FROM high_risk, transition WHERE period = 2003 - 1980
    - id: like_data
      label: The rise in debt from 1980 to 2003 is of similar size to the data's (their ratio)
      test: |
        SELECT model / data, format('It is {:.2f} against {:.2f}.', model, data) AS note
        FROM (SELECT arg_max(transition.debt_to_income, year) - arg_min(transition.debt_to_income, year) AS model,
                     arg_max(facts.debt_to_income, year) - arg_min(facts.debt_to_income, year) AS data
              FROM facts JOIN transition ON period = year - 1980)
      above: 0.67
      below: 1.33
      post_hoc: true
      if_differs: *unknown
    - id: confirms
      label: The rise in debt by 2003 is very close to the linear model's (their ratio, without aggregate shocks)
      basis: {stand-in: SELECT bool_or(stand_in) FROM drivers}
      test: |
        SELECT (arg_max(debt_to_income, period) - arg_min(debt_to_income, period)) / max(rise)
        FROM transition, variants WHERE period <= 2003 - 1980 AND variant = 'inequality_only'
      above: 0.75
      below: 1.25
      post_hoc: true
      beside:
        With the linear model's rise in variance (fitted): |
          SELECT (arg_max(debt_to_income, period) - arg_min(debt_to_income, period)) / max(rise)
          FROM same_variance, variants WHERE period <= 2003 - 1980 AND variant = 'inequality_only'
      finding: The linear and non-linear experiments raise risk by different amounts
      if_differs: >-
        The variance of log income rises by
        {{SELECT format('{:.2f}', high_risk.sd_log_income ** 2 - low_risk.sd_log_income ** 2) FROM low_risk, high_risk}} in the
        non-linear experiment, and by
        {{SELECT format('{:.2f}', arg_max(sd_log_earnings, year) ** 2 - arg_min(sd_log_earnings, year) ** 2) FROM drivers}} in the
        linear one. Beside ours is the result when the two are alike.
    - id: rate
      label: The interest rate is lower at high risk
      test: |
        SELECT high_risk.gross_rate < low_risk.gross_rate,
               format('It is {:.3f}% against {:.3f}%.', 100 * (high_risk.gross_rate - 1), 100 * (low_risk.gross_rate - 1)) AS note
        FROM low_risk, high_risk
    - id: undershoots
      label: The rate undershoots, and nears its new level from below (footnote 40)
      test: |
        SELECT bool_and(transition.gross_rate < high_risk.gross_rate) FILTER (period >= 50),
               format('It is lowest in {}.', 1980 + arg_min(period, transition.gross_rate)) AS note
        FROM transition, high_risk
    - id: impatient
      label: Impatient agents are always at their limit
      test: SELECT least(low_risk.impatient_at_limit, high_risk.impatient_at_limit) > 0.9999 FROM low_risk, high_risk
    - id: patient
      label: Patient agents almost never reach theirs (the share at it, at high risk)
      test: SELECT patient_at_limit FROM high_risk
      scale: 100
      below: 1%
      post_hoc: true
      note: The introduction says almost never, and Section 6 says never.
    - id: natural
      label: That limit is only marginally tighter than the natural one (their ratio)
      test: |
        SELECT $debt_limit / most, format('At high risk the lowest income can carry a debt of {:.1f}.', most) AS note
        FROM (SELECT 2 * y / (r + sqrt(r * r + 4 * $phi * y)) AS most
              FROM (SELECT gross_rate - 1 AS r FROM high_risk), (SELECT min(level) AS y FROM high_income))
      above: 0.75
      post_hoc: true
      finding: The debt limit is well inside the natural one
      if_differs: "This follows from the printed incomes and the interest rate.{{if nonlinear.patient}} It matters little, since few agents reach the limit.{{end}}"
    - id: linear_rules
      label: Patient agents' borrowing is essentially linear in cash from -10 to 10 (the share of its variance that a line leaves)
      test: |
        SELECT 1 - least((SELECT regr_r2(debt, cash) FROM low_risk_policy WHERE patient AND level = 1 AND abs(cash) < 10.01),
                         (SELECT regr_r2(debt, cash) FROM high_risk_policy WHERE patient AND level = 1 AND abs(cash) < 10.01))
      scale: 100
      below: 0.1%
      post_hoc: true
    - id: precaution
      label: Extra borrowing at low risk, on average over that range (footnote 37)
      printed: "0.10"
      ours: |
        SELECT (SELECT avg(debt) FROM low_risk_policy WHERE patient AND level = 1 AND abs(cash) < 10.01)
             - (SELECT avg(debt) FROM high_risk_policy WHERE patient AND level = 1 AND abs(cash) < 10.01)
      beside:
        At the cash where it is largest: |
          SELECT max(low.debt - high.debt)
          FROM low_risk_policy AS low JOIN high_risk_policy AS high
            ON round(low.cash, 2) = round(high.cash, 2) AND low.patient AND high.patient AND low.level = 1 AND high.level = 1
          WHERE abs(low.cash) < 10.01
      finding: The two borrowing rules are not as far apart as printed
      if_differs: We tried the largest gap in place of the mean. We suspect a misprint of 0.01, but cannot test that.
    - id: phi
      label: The cost $\phi$ has no major effect (the change in debt at low risk when it is halved; footnote 34)
      test: |
        SELECT abs(half.debt_to_income / low_risk.debt_to_income - 1),
               format('Halving it takes debt at low risk from {:.2f} to {:.2f}.', low_risk.debt_to_income, half.debt_to_income) AS note
        FROM half_phi_steady AS half, low_risk WHERE regime = 'before'
      scale: 100
      below: 10%
      post_hoc: true
      finding: The cost of holding debt is not negligible
      if_differs: In the non-linear model too we changed nothing else.
    - id: fixed_effects
      label: Other splits between fixed effects and shocks give similar results (footnote 35)
      not_computed: The paper does not report this experiment or its calibration.
    - id: sigma_rate
      label: Risk aversion of 3 lowers the interest rate (footnote 41)
      test: SELECT bool_and(a.gross_rate < b.gross_rate) FROM risk_averse_steady AS a JOIN transition_steady AS b USING (regime)
    - id: sigma_debt
      label: Risk aversion of 3 raises debt
      test: |
        SELECT bool_and(a.debt_to_income > b.debt_to_income),
               format('It is {:.2f} at low risk and {:.2f} at high.', min(a.debt_to_income), max(a.debt_to_income)) AS note
        FROM risk_averse_steady AS a JOIN transition_steady AS b USING (regime)
    - id: sigma_rise
      label: Debt then rises with risk by a similar amount (the ratio of the two rises)
      test: |
        SELECT averse / usual, format('It rises by {:.2f} against {:.2f}.', averse, usual) AS note
        FROM (SELECT sum(if(regime = 'after', 1, -1) * debt_to_income) AS averse FROM risk_averse_steady),
             (SELECT sum(if(regime = 'after', 1, -1) * debt_to_income) AS usual FROM transition_steady)
      above: 0.75
      below: 1.25
      post_hoc: true

- id: chain
  exhibit: Section 6
  title: The income process of the non-linear model
  printed: |
    State | Income, low risk {#low} | Income, high risk {#high} | To 1 {#to_1} | To 2 {#to_2} | To 3 {#to_3}
    1     | 0.886                   | 0.715                     | 0.7756       | 0.2227       | 0.0017
    2     | 1                       | 1                         | 0.1396       | 0.7208       | 0.1396
    3     | 1.114                   | 1.285                     | 0.0017       | 0.2227       | 0.7756
  ours: |
    SELECT state, 'to_' || next_state, probability AS ours FROM low_income
    UNION SELECT state, 'low', level FROM low_income
    UNION SELECT state, 'high', level FROM high_income
  input: true
