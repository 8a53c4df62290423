- id: nonlinear
  exhibit: Section 6
  title: The non-linear model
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
    - id: sd_low
      label: S.d. of log income at low risk
      printed: "0.08"
      ours: SELECT sd_log_income FROM low_risk
    - id: sd_high
      label: S.d. of log income at high risk
      printed: "0.21"
      ours: SELECT sd_log_income FROM high_risk
    - id: sd_rise
      label: Rise in that s.d., in log points (Figure 12)
      printed: "13"
      ours: SELECT 100 * (high_risk.sd_log_income - low_risk.sd_log_income) FROM low_risk, high_risk
    - id: debt_low
      label: Debt over income at low risk
      printed: 69%
      ours: SELECT 100 * debt_to_income FROM low_risk
      beside:
        Half the cost: SELECT 100 * debt_to_income FROM half_phi_steady WHERE regime = 'before'
      note: >-
        The paper chose the risk to hit this value, in a simulation of 1,000 agents. The gap is far
        larger than our numerical error.
    - id: debt_2003
      label: Debt over income in 2003
      printed: 102%
      ours: SELECT 100 * debt_to_income FROM transition WHERE period = 2003 - 1980
      beside:
        Half the cost: SELECT 100 * debt_to_income FROM half_phi WHERE period = 2003 - 1980
      if_differs: &unknown >-
        The cause is unknown. The paper simulates 1,000 agents, where we follow the whole
        distribution. Halving $\phi$ raises all three ratios, but does not fit them together.
    - id: debt_high
      label: Debt over income at high risk
      printed: 149%
      ours: SELECT 100 * debt_to_income FROM high_risk
      beside:
        Half the cost: SELECT 100 * debt_to_income FROM half_phi_steady WHERE regime = 'after'
      if_differs: *unknown
    - id: settled
      label: The new steady state is reached around 2050 (nine tenths of the way)
      test: |
        WITH progress AS (
          SELECT 1980 + period AS year,
                 (transition.debt_to_income - low_risk.debt_to_income) / (high_risk.debt_to_income - low_risk.debt_to_income) AS done
          FROM transition, low_risk, high_risk)
        SELECT max(done) FILTER (year = 2050) >= 0.9,
               format('By 2050 debt has gone {:.0f}% of the way, and it passes 90% in {}.',
                      100 * max(done) FILTER (year = 2050), min(year) FILTER (done >= 0.9)) AS note
        FROM progress
      if_differs: The distribution of wealth settles more slowly than the paper's horizon of 100 years allows.
    - id: keeps_rising
      label: Debt keeps rising after 2003
      test: SELECT high_risk.debt_to_income > transition.debt_to_income FROM high_risk, transition WHERE period = 2003 - 1980
    - id: like_data
      label: The rise in debt from 1980 to 2003 is of similar size to the data's (within a third)
      test: |
        SELECT abs(model / data - 1) < 1 / 3, format('It is {:.2f} against {:.2f}.', model, data) AS note
        FROM (SELECT arg_max(transition.debt_to_income, year) - arg_min(transition.debt_to_income, year) AS model,
                     arg_max(facts.debt_to_income, year) - arg_min(facts.debt_to_income, year) AS data
              FROM facts JOIN transition ON period = year - 1980)
      if_differs: *unknown
    - id: confirms
      label: The rise in debt by 2003 is very close to the linear model's (within a quarter)
      basis: {stand-in: SELECT bool_or(stand_in) FROM drivers}
      test: |
        SELECT abs(nonlinear / rise - 1) < 0.25, format('It is {:.2f} against {:.2f}.', nonlinear, rise) AS note
        FROM changes, (SELECT arg_max(debt_to_income, period) - arg_min(debt_to_income, period) AS nonlinear
                       FROM transition WHERE period <= 2003 - 1980)
        WHERE series = 'debt_to_income'
      if_differs: >-
        This does not fault the linearisation, as the experiments differ. The variance of log income
        rises by 0.04 in this one and by 0.24 in the linear one, where it adds to the fixed effects.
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
      label: Patient agents almost never reach theirs (under 1%)
      test: |
        SELECT patient_at_limit < 0.01, format('At high risk, {:.2f}% are at it.', 100 * patient_at_limit) AS note
        FROM high_risk
      note: The introduction says almost never, and Section 6 says never.
    - id: natural
      label: That limit is only marginally tighter than the natural one (within a quarter)
      test: |
        SELECT $debt_limit > 0.75 * most, format('At high risk the lowest income can carry a debt of {:.1f}.', most) AS note
        FROM (SELECT 2 * y / (r + sqrt(r * r + 4 * $phi * y)) AS most
              FROM (SELECT gross_rate - 1 AS r FROM high_risk), (SELECT min(level) AS y FROM high_income))
      if_differs: The limit of 12 is well inside it, which matters little since few agents get there.
    - id: linear_rules
      label: Patient agents' borrowing is essentially linear in cash from -10 to 10 ($R^2$ above 0.999)
      test: |
        SELECT least((SELECT regr_r2(debt, cash) FROM low_risk_policy WHERE patient AND level = 1 AND abs(cash) < 10.01),
                     (SELECT regr_r2(debt, cash) FROM high_risk_policy WHERE patient AND level = 1 AND abs(cash) < 10.01)) > 0.999
    - id: precaution
      label: Extra borrowing at low risk, on average over that range (footnote 37)
      printed: "0.10"
      ours: |
        SELECT (SELECT avg(debt) FROM low_risk_policy WHERE patient AND level = 1 AND abs(cash) < 10.01)
             - (SELECT avg(debt) FROM high_risk_policy WHERE patient AND level = 1 AND abs(cash) < 10.01)
      if_differs: >-
        Our two rules lie even closer together than the paper says. A gap of 0.10 in each year's
        borrowing is as large as the income shock itself at low risk, so it may be a misprint of 0.01.
    - id: phi
      label: The cost $\phi$ has no major effect (halving it moves debt by under 10%; footnote 34)
      test: |
        SELECT abs(half.debt_to_income / low_risk.debt_to_income - 1) < 0.1,
               format('Halving it takes debt at low risk from {:.2f} to {:.2f}.', low_risk.debt_to_income, half.debt_to_income) AS note
        FROM half_phi_steady AS half, low_risk WHERE regime = 'before'
      if_differs: With so little risk, this cost is the main force that holds the distribution of wealth together.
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
      label: Debt then rises with risk by a similar amount (within a quarter)
      test: |
        SELECT abs(averse / usual - 1) < 0.25, format('It rises by {:.2f} against {:.2f}.', averse, usual) AS note
        FROM (SELECT sum(if(regime = 'after', 1, -1) * debt_to_income) AS averse FROM risk_averse_steady),
             (SELECT sum(if(regime = 'after', 1, -1) * debt_to_income) AS usual FROM transition_steady)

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
