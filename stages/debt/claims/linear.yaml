- id: table1
  exhibit: Table 1
  title: Calibrated parameters
  printed: |
    Parameter                                              | Value {#value}
    Discount factor of impatient agents, $\gamma$ {#gamma} | 0.865
    Discount factor of patient agents, $\beta$ {#beta}     | 0.965
    Weight of housing in utility, $j$ {#j}                 | 0.117
    Depreciation of housing, $\delta$ {#delta}             | 0.04
    Loan-to-value ratio, $m$ {#ltv}                        | 0.729
    Fraction unconstrained, $n/N$ {#patient}               | 0.65
    Fraction of creditors {#creditors}                     | 0.35
  ours: |
    SELECT * FROM (VALUES ('gamma', $gamma), ('beta', $beta), ('j', $j), ('delta', $delta), ('ltv', $ltv),
                          ('patient', $patient_share), ('creditors', $creditor_share)) AS t(name, value)
  input: true

- id: steady
  exhibit: Section 3.2
  title: The steady state of 1963
  claims:
    - id: debt
      label: Debt over income
      printed: "0.66"
      ours: SELECT model FROM debt_path WHERE year = 1963
      input: true
    - id: debtors
      label: Unconstrained debtors, as a share of all agents
      printed: 30%
      ours: SELECT 100 * ($patient_share - $creditor_share)
      input: true
    - id: phi
      label: Cost of holding debt, $\phi$
      printed: "0.0001"
      ours: SELECT $phi
      input: true
    - id: rate
      label: Real interest rate
      printed: 3.5%
      ours: SELECT 100 * (early - 1) FROM changes WHERE series = 'gross_rate'
      evidence: false
      note: It is arithmetic on the inputs.
    - id: housing
      label: Housing over income
      printed: "1.39"
      ours: SELECT median FROM baseline_moments WHERE moment = 'housing_to_income'
      evidence: false
      note: The paper chose $j$ in order to hit it.
    - id: investment
      label: Residential investment over income
      printed: 5.5%
      ours: SELECT 100 * median FROM baseline_moments WHERE moment = 'investment_to_income'
      evidence: false
      note: It is arithmetic on the inputs.
    - id: secured
      label: Constrained agents' debt over total income
      printed: 31%
      ours: SELECT 100 * median FROM baseline_moments WHERE moment = 'debt_to_total_income_impatient'
      finding: The split of debt between the groups contradicts the paper's other figures
      if_differs: >-
        The paper's own figures give 29.3%: 0.35 of income, times its housing ratio of 1.15, times 0.729.
    - id: unsecured
      label: Unconstrained debtors' debt over total income
      printed: 35%
      ours: SELECT 100 * median FROM baseline_moments WHERE moment = 'debt_to_total_income_patient'
      evidence: false
      note: This is the total that we feed in, less the line above.
    - id: apc_impatient
      label: Consumption over income, constrained agents
      printed: "0.92"
      ours: SELECT median FROM baseline_moments WHERE moment = 'consumption_to_income_impatient'
    - id: apc_patient
      label: Consumption over income, unconstrained agents
      printed: "0.96"
      ours: SELECT median FROM baseline_moments WHERE moment = 'consumption_to_income_patient'
    - id: housing_impatient
      label: Housing over income, constrained agents
      printed: "1.15"
      ours: SELECT median FROM baseline_moments WHERE moment = 'housing_to_income_impatient'
    - id: housing_patient
      label: Housing over income, unconstrained agents
      printed: "1.53"
      ours: SELECT median FROM baseline_moments WHERE moment = 'housing_to_income_patient'

- id: table2
  exhibit: Table 2
  title: Volatility of income and consumption
  caption: >-
    Standard deviations over 1963-2003. Growth is the change in logs, and individual figures are
    means over agents.
  basis: &fed {stand-in: SELECT bool_or(stand_in) FROM drivers}
  printed: |
    Standard deviation of                                          | All {#all} | Unconstrained {#patient} | Constrained {#impatient}
    Individual consumption growth {#sd_consumption_growth}         | 0.0794     | 0.029                    | 0.173
    Individual income growth {#sd_income_growth}                   | 0.224      | 0.224                    | 0.224
    Interest rate {#sd_rate}                                       | 0.0035     | -                        | -
    Aggregate consumption growth {#sd_aggregate_consumption_growth} | 0.014     | -                        | -
    Aggregate income growth {#sd_aggregate_income_growth}          | 0.028      | -                        | -
  ours: |
    SELECT regexp_replace(moment, '_(im)?patient', ''), coalesce(nullif(regexp_extract(moment, '(im)?patient'), ''), 'all'),
           median AS ours, se
    FROM baseline_moments
  simulated: true
  finding: &filter The income cycle depends on details of the filter that the paper does not give
  cells:
    - row: sd_income_growth
      evidence: false
      note: It follows from the path of inequality and the persistence that we feed in.
    - row: [sd_income_growth, sd_consumption_growth]
      finding: Individual volatilities depend on the path of inequality
      if_differs: >-
        With inequality flat until 1980, individual income growth has an s.d. of
        {{SELECT median FROM variant_statistics WHERE variant = 'late' AND moment = 'sd_income_growth'}}.
    - row: [sd_rate, sd_aggregate_consumption_growth, sd_aggregate_income_growth]
      beside:
        Band of 2 to 8 years: SELECT moment, 'all', median AS ours FROM variant_statistics WHERE variant = 'two_to_eight'
        Least-squares trend (fitted): SELECT moment, 'all', median AS ours FROM variant_statistics WHERE variant = 'least_squares'
        Linear in levels: SELECT moment, 'all', median AS ours FROM variant_statistics WHERE variant = 'levels'
      if_differs: Beside Table 2 we try two other readings of the filter, and the approximation in levels.

- id: behaviour
  exhibit: Section 4.1
  title: How agents behave
  basis: *fed
  simulated: true
  claims:
    - id: corr_patient
      label: Mean correlation of debt with income, unconstrained agents
      printed: "-0.28"
      ours: SELECT median, se FROM baseline_moments WHERE moment = 'corr_debt_income_patient'
      beside:
        Inequality flat until 1980: SELECT median FROM variant_statistics WHERE variant = 'late' AND moment = 'corr_debt_income_patient'
        Band of 2 to 8 years: SELECT median FROM variant_statistics WHERE variant = 'two_to_eight' AND moment = 'corr_debt_income_patient'
        Linear in levels: SELECT median FROM variant_statistics WHERE variant = 'levels' AND moment = 'corr_debt_income_patient'
      finding: Patient agents' debt does not move with their income as printed
      if_differs: We do not know the cause. We tried another path of inequality, another filter and the approximation in levels.
    - id: corr_impatient
      label: Mean correlation of debt with income, constrained agents
      printed: "0.95"
      ours: SELECT median, se FROM baseline_moments WHERE moment = 'corr_debt_income_impatient'
    - id: smoother
      label: Aggregate consumption is smoother than income
      test: |
        SELECT c.median < y.median FROM baseline_moments AS c, baseline_moments AS y
        WHERE c.moment = 'sd_aggregate_consumption_growth' AND y.moment = 'sd_aggregate_income_growth'
    - id: durables
      label: Spending on housing is more volatile than consumption, relative to its size
      test: |
        SELECT housing > goods, format('Their growth has an s.d. of about {:.3f} and {:.3f}.', housing, goods) AS note
        FROM (SELECT stddev(median) FILTER (series = 'investment_change') / max(share) AS housing,
                     stddev(median) FILTER (series = 'consumption_change') / (1 - max(share)) AS goods
              FROM baseline, (SELECT median AS share FROM baseline_moments WHERE moment = 'investment_to_income')
              WHERE year > 1963)
    - id: ratio_patient
      label: Volatility of an unconstrained agent's consumption, over the aggregate's
      printed: "2"
      ours: |
        SELECT one.median / total.median FROM baseline_moments AS one, baseline_moments AS total
        WHERE one.moment = 'sd_consumption_growth_patient' AND total.moment = 'sd_aggregate_consumption_growth'
      <<: &repeat
        evidence: false
        note: It is a ratio of two cells of Table 2.
        finding: *filter
    - id: ratio_impatient
      label: Volatility of a constrained agent's consumption, over the aggregate's
      printed: "12"
      ours: |
        SELECT one.median / total.median FROM baseline_moments AS one, baseline_moments AS total
        WHERE one.moment = 'sd_consumption_growth_impatient' AND total.moment = 'sd_aggregate_consumption_growth'
      <<: *repeat
    - id: binding
      label: Impatient agents are almost surely constrained (the share of their years with a negative multiplier)
      test: SELECT median, se AS own_se FROM baseline_moments WHERE moment = 'negative_multiplier'
      scale: 100
      below: 1%
      post_hoc: true
      beside:
        Inequality flat until 1980: SELECT median FROM variant_statistics WHERE variant = 'late' AND moment = 'negative_multiplier'
        Linear in levels: SELECT median FROM variant_statistics WHERE variant = 'levels' AND moment = 'negative_multiplier'
      finding: The linear solution sometimes makes impatient agents borrow more than they would choose
      if_differs: >-
        The multiplier is itself linearised. In the non-linear model, whose shocks are smaller,
        {{SELECT format('{:.1f}%', 100 * impatient_at_limit) FROM high_risk}} of them are at the limit.
