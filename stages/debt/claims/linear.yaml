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
    - id: housing
      label: Housing over income
      printed: "1.39"
      ours: SELECT median FROM baseline_moments WHERE moment = 'housing_to_income'
    - id: investment
      label: Residential investment over income
      printed: 5.5%
      ours: SELECT 100 * median FROM baseline_moments WHERE moment = 'investment_to_income'
    - id: secured
      label: Constrained agents' debt over total income
      printed: 31%
      ours: SELECT 100 * median FROM baseline_moments WHERE moment = 'debt_to_total_income_impatient'
      if_differs: >-
        The paper's own figures give ours: 0.35 of income, times its housing ratio of 1.15, times
        0.729, is 29.3%.
    - id: unsecured
      label: Unconstrained debtors' debt over total income
      printed: 35%
      ours: SELECT 100 * median FROM baseline_moments WHERE moment = 'debt_to_total_income_patient'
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
  cells:
    - row: sd_consumption_growth
      column: patient
      if_differs: Our aggregate shocks are smaller than the paper's, and so are the individual ones that the stand-in implies.
    - row: sd_rate
      beside:
        In levels: SELECT median FROM in_levels_moments WHERE moment = 'sd_rate'
      if_differs: >-
        Most of this volatility is made by the log approximation, which reads rising inequality as
        falling income. It therefore depends on the path of inequality.
    - row: [sd_aggregate_consumption_growth, sd_aggregate_income_growth]
      beside:
        Cycle stretched: SELECT moment, 'all', median AS ours FROM stretched_moments
      if_differs: >-
        The stated filter gives an income cycle half as volatile as the paper's (Section 3.3). Beside
        ours is the result when the cycle is stretched to the printed 0.028.

- id: behaviour
  exhibit: Section 4.1
  title: How agents behave
  basis: *fed
  claims:
    - id: corr_patient
      label: Mean correlation of debt with income, unconstrained agents
      printed: "-0.28"
      ours: SELECT median, se FROM baseline_moments WHERE moment = 'corr_debt_income_patient'
      beside:
        With inequality flat until 1980: SELECT median FROM with_late_rise_moments WHERE moment = 'corr_debt_income_patient'
      if_differs: >-
        The cause is unknown. We tried another path of inequality, a larger income cycle and the
        approximation in levels.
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
      if_differs: &smooth Our aggregate is smoother than the paper's, because the income cycle is (Table 2).
    - id: ratio_impatient
      label: Volatility of a constrained agent's consumption, over the aggregate's
      printed: "12"
      ours: |
        SELECT one.median / total.median FROM baseline_moments AS one, baseline_moments AS total
        WHERE one.moment = 'sd_consumption_growth_impatient' AND total.moment = 'sd_aggregate_consumption_growth'
      if_differs: *smooth
    - id: binding
      label: Impatient agents are almost surely constrained (in 99% of years)
      test: |
        SELECT median < 0.01,
               format('The linearised multiplier is negative in {:.1f}% of their years.', 100 * median) AS note
        FROM baseline_moments WHERE moment = 'negative_multiplier'
      if_differs: After the largest gains in income, the linear solution makes them borrow more than they would choose.

- id: findings
  exhibit: Section 4.2
  title: The main findings
  basis: *fed
  claims:
    - id: debt_2003
      label: Debt over income in 2003
      printed: "1.15"
      ours: SELECT model, se FROM debt_path WHERE year = 2003
      beside:
        In levels: SELECT median FROM in_levels WHERE series = 'debt_to_income' AND year = 2003
    - id: timing
      label: Debt is flat until the mid-1980s and then rises (under a fifth of the rise by 1984)
      test: |
        SELECT share BETWEEN -0.2 AND 0.2, format('By 1984, {:.0f}% of the rise has happened.', 100 * share) AS note
        FROM (SELECT (max(model) FILTER (year = 1984) - arg_min(model, year))
                     / (arg_max(model, year) - arg_min(model, year)) AS share FROM debt_path)
    - id: lags
      label: The rise in debt lags inequality slightly (by one to three years)
      test: |
        WITH change AS (
          SELECT year, model - lag(model) OVER by_year AS debt, sd_log_earnings - lag(sd_log_earnings) OVER by_year AS spread
          FROM debt_path JOIN drivers USING (year) WINDOW by_year AS (ORDER BY year))
        SELECT arg_max(years, fit) BETWEEN 1 AND 3,
               format('Their yearly changes are most correlated at a lag of {}.', arg_max(years, fit)) AS note
        FROM (SELECT later.year - earlier.year AS years, corr(later.debt, earlier.spread) AS fit
              FROM change AS later, change AS earlier WHERE abs(years) <= 5 GROUP BY years)
      if_differs: With a noisy path of inequality, this lag is poorly measured.
    - id: tracks
      label: The model's ratio stays close to the data's (within 5% on average)
      test: |
        SELECT avg(gap) < 5,
               format('The mean gap is {:.1f}%, and the widest {:.1f}%, in {}.', avg(gap), max(gap), arg_max(year, gap)) AS note
        FROM (SELECT year, 100 * abs(model / data - 1) AS gap FROM debt_path)
    - id: cycle
      label: Correlation of debt growth in the model and in the data
      printed: "0.46"
      ours: SELECT median, se FROM baseline_moments WHERE moment = 'corr_debt_growth_data'
      beside:
        Cycle stretched: SELECT median FROM stretched_moments WHERE moment = 'corr_debt_growth_data'
      if_differs: >-
        Our income cycle is half as volatile as the paper's. Stretching it to the paper's volatility
        raises the correlation.
    - id: significant
      label: That correlation is significant (at 5%, taking the years as independent)
      test: |
        SELECT t > 2.024, format('t = {:.1f}.', t) AS note
        FROM (SELECT median * sqrt(38 / (1 - median * median)) AS t FROM baseline_moments WHERE moment = 'corr_debt_growth_data')
    - id: calm_early
      label: Before 1984, debt growth is less volatile in the model than in the data
      test: |
        SELECT stddev(model_growth) < stddev(data_growth),
               format('The s.d. is {:.3f} against {:.3f}.', stddev(model_growth), stddev(data_growth)) AS note
        FROM debt_path WHERE year < 1984
    - id: similar_late
      label: From 1984, it is about as volatile (within a third)
      test: |
        SELECT abs(stddev(model_growth) / stddev(data_growth) - 1) < 1 / 3,
               format('The s.d. is {:.3f} against {:.3f}.', stddev(model_growth), stddev(data_growth)) AS note
        FROM debt_path WHERE year >= 1984
      if_differs: The model's median path is smooth in both periods. Our smaller income cycle is part of the cause.
    - id: eighties
      label: The model overpredicts debt growth in the 1980s
      test: |
        SELECT avg(model_growth) > avg(data_growth),
               format('It is {:.1f}% a year against {:.1f}%.', 100 * avg(model_growth), 100 * avg(data_growth)) AS note
        FROM debt_path WHERE year BETWEEN 1980 AND 1989
      if_differs: &break >-
        The timing follows the path of inequality. The stand-in for it jumps in 1993, when the Census Bureau changed its method.
    - id: nineties
      label: The model underpredicts debt growth from 1990 on
      test: |
        SELECT avg(model_growth) < avg(data_growth),
               format('It is {:.1f}% a year against {:.1f}%.', 100 * avg(model_growth), 100 * avg(data_growth)) AS note
        FROM debt_path WHERE year >= 1990
      if_differs: *break
    - id: gini_income
      label: Rise in the Gini index of income
      printed: "0.10"
      ours: SELECT rise FROM changes WHERE series = 'gini_income'
      input: true
      note: It follows from the two values of inequality that we feed in.
    - id: gini_consumption
      label: Rise in the Gini index of consumption, over that of income
      printed: "0.5"
      ours: |
        SELECT c.rise / y.rise FROM changes AS c, changes AS y
        WHERE c.series = 'gini_consumption' AND y.series = 'gini_income'
      note: The paper says half.
    - id: gini_wealth
      label: Wealth inequality rises much more than income inequality (over twice)
      test: |
        SELECT w.rise > 2 * y.rise, format('Its Gini index goes from {:.2f} to {:.2f}.', w.early, w.late) AS note
        FROM changes AS w, changes AS y WHERE w.series = 'gini_wealth' AND y.series = 'gini_income'
    - id: negative_1963
      label: Agents with negative wealth in 1963 (footnote 27)
      printed: 5%
      basis: stated
      ours: SELECT 100 * early FROM changes WHERE series = 'negative_wealth'
      beside:
        Counting earnings, in one replication: SELECT 100 * avg((housing - debt + income < 0)::INTEGER) FROM typical WHERE year = 1963
      if_differs: &wealth >-
        The paper does not define wealth, and we take housing less debt. Adding the year's earnings
        comes near both printed shares.
    - id: negative_2003
      label: Agents with negative wealth in 2003 (footnote 27)
      printed: 15%
      ours: SELECT 100 * late FROM changes WHERE series = 'negative_wealth'
      beside:
        Counting earnings, in one replication: SELECT 100 * avg((housing - debt + income < 0)::INTEGER) FROM typical WHERE year = 2003
      if_differs: *wealth
    - id: no_inequality
      label: Without rising inequality, debt over income would not have risen (by more than 0.05)
      test: |
        SELECT arg_max(median, year) - arg_min(median, year) < 0.05,
               format('It ends at {:.3f}.', arg_max(median, year)) AS note
        FROM by_shock WHERE shocks = 'aggregate' AND series = 'debt_to_income'
    - id: aggregate_cycle
      label: The aggregate shocks account for the correlation with the data's debt growth (four fifths of it)
      test: |
        SELECT alone.median > 0.8 * every.median,
               format('They give {:.2f}, and all shocks {:.2f}.', alone.median, every.median) AS note
        FROM by_shock_moments AS alone JOIN baseline_moments AS every USING (moment)
        WHERE shocks = 'aggregate' AND moment = 'corr_debt_growth_data'
    - id: financial_share
      label: Share of the rise in debt that financial shocks explain
      printed: 5%
      needs: [original_ltv]
      ours: |
        SELECT 100 * (arg_max(median, year) - arg_min(median, year)) / (SELECT rise FROM changes WHERE series = 'debt_to_income')
        FROM by_shock WHERE shocks = 'ltv' AND series = 'debt_to_income'
      if_differs: &your_file This is computed from debt/loan-to-value.csv, which may not be the paper's series.
    - id: financial_cycle
      label: Financial shocks alone do not capture the cycle of debt (a correlation below 0.31, the 5% level)
      needs: [original_ltv]
      test: |
        SELECT median < 0.31, format('The correlation is {:.2f}.', median) AS note
        FROM by_shock_moments WHERE shocks = 'ltv' AND moment = 'corr_debt_growth_data'
      if_differs: *your_file

- id: table3
  exhibit: Table 3
  title: The share of unconstrained agents
  caption: The share of creditors stays at 0.35.
  basis: *fed
  printed: |
    Fraction unconstrained | Correlation of debt growth with income growth {#correlation}
    0.90 {#90}             | 0.09
    0.75 {#75}             | 0.23
    0.65 {#65}             | 0.55
    0.55 {#55}             | 0.60
    Data {#data}           | 0.49
  ours: |
    SELECT round(100 * patient_share)::INTEGER, median AS correlation, se AS correlation_se
    FROM by_patient_share_moments WHERE moment = 'corr_debt_income_growth'
  cells:
    - row: [90, 75, 65, 55]
      beside:
        Cycle stretched: |
          SELECT round(100 * patient_share)::INTEGER, median AS correlation
          FROM stretched_by_share_moments WHERE moment = 'corr_debt_income_growth'
      if_differs: >-
        Our income cycle is half as volatile as the paper's. Stretching it to the paper's volatility
        closes most of the gap.
    - row: data
      basis: stated
      ours: SELECT corr(debt_growth, income_growth) FROM facts
      if_differs: Both series have been revised since the paper, which is the likely cause (Section 1).

- id: table4
  exhibit: Table 4
  title: The persistence of individual income
  caption: The last column correlates debt growth in the model with that in the data.
  basis: *fed
  printed: |
    $\rho_z$      | D/Y, 1963 {#y1963} | D/Y, 1983 {#y1983} | D/Y, 2003 {#y2003} | Correlation {#correlation}
    0 {#0}        | 0.66               | 0.66               | 0.82               | 0.45
    0.25 {#25}    | 0.66               | 0.67               | 0.89               | 0.46
    0.5 {#50}     | 0.66               | 0.69               | 0.99               | 0.46
    0.65 {#65}    | 0.66               | 0.71               | 1.07               | 0.46
    0.75 {#75}    | 0.66               | 0.72               | 1.15               | 0.46
    0.85 {#85}    | 0.66               | 0.74               | 1.23               | 0.46
    0.95 {#95}    | 0.66               | 0.72               | 1.17               | 0.47
    0.97 {#97}    | 0.66               | 0.69               | 1.03               | 0.46
    0.99 {#99}    | 0.66               | 0.65               | 0.71               | 0.42
    Data {#data}  | 0.66               | 0.66               | 1.13               | -
  ours: |
    SELECT round(100 * rho_z)::INTEGER, 'y' || year, median AS ours, se
    FROM by_persistence WHERE series = 'debt_to_income'
    UNION ALL
    SELECT round(100 * rho_z)::INTEGER, 'correlation', median, se
    FROM by_persistence_moments WHERE moment = 'corr_debt_growth_data'
  cells:
    - {column: y1963, input: true}
    - column: correlation
      if_differs: >-
        The likely cause is our smaller income cycle, which lets the year-to-year movements
        of inequality weigh more in debt growth. We checked that only at the baseline (Section 4.2).
    - row: data
      basis: stated
      input: false
      ours: SELECT 'data', 'y' || year, debt_to_income AS ours FROM facts

- id: robustness
  exhibit: Section 5
  title: Robustness, with the checks of the footnotes
  basis: *fed
  claims:
    - id: order
      label: Debt is less cyclical when more agents are unconstrained
      test: |
        SELECT list(median ORDER BY patient_share DESC) = list(median ORDER BY median)
        FROM by_patient_share_moments WHERE moment = 'corr_debt_income_growth'
    - id: more_patient
      label: The rise in debt survives with more unconstrained agents (at least the data's)
      test: |
        SELECT min(median) >= (SELECT data FROM debt_path WHERE year = 2003),
               format('The ratio in 2003 is {:.2f} to {:.2f}.', min(median), max(median)) AS note
        FROM by_patient_share WHERE series = 'debt_to_income' AND year = 2003 AND patient_share > 0.65
    - id: sorted_against
      label: Debt over income in 2003 if the poor start with the debts
      printed: "1.12"
      ours: SELECT median, se FROM by_sorting WHERE series = 'debt_to_income' AND year = 2003 AND debt_sorting = 'negative'
    - id: sorted_with
      label: Debt over income in 2003 if the rich start with the debts
      printed: "1.17"
      ours: SELECT median, se FROM by_sorting WHERE series = 'debt_to_income' AND year = 2003 AND debt_sorting = 'positive'
    - id: hump
      label: The rise in debt is not monotonic in persistence
      test: |
        SELECT arg_max(rho_z, median) NOT IN (min(rho_z), max(rho_z)),
               format('It peaks at {}.', arg_max(rho_z, median)) AS note
        FROM by_persistence WHERE series = 'debt_to_income' AND year = 2003
    - id: components
      label: Debt over income in 2003 with three components of income
      printed: "0.96"
      ours: SELECT median, se FROM three_components WHERE series = 'debt_to_income' AND year = 2003
    - id: half_life
      label: Half-life in years of a shock with persistence 0.985 (footnote 31)
      printed: "45"
      basis: stated
      ours: SELECT ln(0.5) / ln(0.985)
    - id: agents
      label: 200 agents give virtually the same path as 500 (within 0.01; footnote 15)
      test: |
        SELECT max(abs(median - model)) < 0.01, format('The widest gap is {:.4f}.', max(abs(median - model))) AS note
        FROM fewer_agents JOIN debt_path USING (year) WHERE series = 'debt_to_income'
    - id: phi
      label: The cost $\phi$ is too small to affect the dynamics (by 5%; Section 3.2)
      test: |
        SELECT abs(median / model - 1) < 0.05,
               format('At a hundredth of the printed cost, the ratio in 2003 is {:.2f}, not {:.2f}.', median, model) AS note
        FROM smaller_phi JOIN debt_path USING (year) WHERE series = 'debt_to_income' AND year = 2003
      if_differs: The cost pulls debts back a little each year, and that adds up over forty years.
    - id: gamma
      label: The value of $\gamma$ has no big effect on the dynamics (by 5%; Section 3.2)
      test: |
        SELECT max(abs(median / model - 1)) < 0.05,
               format('At 0.915 the ratio moves by at most {:.1f}%.', 100 * max(abs(median / model - 1))) AS note
        FROM higher_gamma JOIN debt_path USING (year) WHERE series = 'debt_to_income'
    - id: adjustment
      label: A cost of adjusting housing leaves debt unchanged (footnote 30)
      not_computed: The paper gives no value for that cost.
    - id: transitory_start
      label: Transitory inequality in 1963 does not affect the results (footnote 33)
      not_computed: The paper does not report this experiment or its calibration.
