# Sections 4.2 and 5. Debt in 1963 is an input, so every later ratio is judged on its rise from then.
- id: findings
  exhibit: Section 4.2
  title: The main findings
  basis: &fed {stand-in: SELECT bool_or(stand_in) FROM drivers}
  simulated: true
  finding: &filter The income cycle depends on details of the filter that the paper does not give
  claims:
    - id: debt_2003
      main: 1
      label: Debt over income in 2003
      says: The model takes household debt from 0.66 of income in 1963 to 1.15 in 2003
      printed: "1.15"
      from: steady.debt
      ours: |
        SELECT model, se,
               (SELECT format('Two other readings of the paper''s filter give {:.2f} and {:.2f}.', min(debt_2003), max(debt_2003))
                FROM variants WHERE variant IN ('two_to_eight', 'least_squares')) AS note
        FROM debt_path WHERE year = 2003
      beside:
        Band of 2 to 8 years: SELECT debt_2003 FROM variants WHERE variant = 'two_to_eight'
        Least-squares trend (fitted): SELECT debt_2003 FROM variants WHERE variant = 'least_squares'
        Linear in levels: SELECT debt_2003 FROM variants WHERE variant = 'levels'
    - id: inequality_share
      main: 2
      label: Inequality accounts for the trend in debt (the rise that it alone gives, over the data's)
      says: Rising inequality alone accounts for the rise in debt in the data
      paper: nearly all
      test: |
        SELECT rise / observed, se / observed AS own_se
        FROM variants, (SELECT arg_max(data, year) - arg_min(data, year) AS observed FROM debt_path)
        WHERE variant = 'inequality_only'
      scale: 100
      above: 75%
      post_hoc: true
      finding: &persistence The rise in debt needs shocks that are neither permanent nor fleeting
      if_differs: Table 4 shows how the rise depends on persistence.
    - id: timing
      main: 3
      label: Debt is flat until the mid-1980s and then rises (its move by 1984, up or down, over its whole rise)
      says: Debt is flat until the mid-1980s (the share of its move that is made by 1984)
      paper: little
      test: |
        SELECT if(rise > 0, abs(early / rise), 'inf'::DOUBLE), format('By 1984 the ratio has changed by {:+.2f}.', early) AS note
        FROM (SELECT max(model) FILTER (year = 1984) - arg_min(model, year) AS early,
                     arg_max(model, year) - arg_min(model, year) AS rise FROM debt_path)
      scale: 100
      below: 20%
      post_hoc: true
      finding: &timing The model's timing differs, on our path of inequality
      if_differs: The timing follows that of inequality, and needs debt to rise at all.
    - id: lags
      label: The rise in debt lags inequality slightly (the lag in years at which their changes are most correlated)
      test: |
        WITH change AS (
          SELECT year, model - lag(model) OVER by_year AS debt, sd_log_earnings - lag(sd_log_earnings) OVER by_year AS spread
          FROM debt_path JOIN drivers USING (year) WINDOW by_year AS (ORDER BY year))
        SELECT arg_max(years, fit), format('The correlation at that lag is {:.2f}.', max(fit)) AS note
        FROM (SELECT later.year - earlier.year AS years, corr(later.debt, earlier.spread) AS fit
              FROM change AS later, change AS earlier WHERE abs(years) <= 5 GROUP BY years)
      above: 0
      below: 4
      post_hoc: true
      finding: *timing
      beside:
        Without aggregate shocks: |
          WITH change AS (
            SELECT year, median - lag(median) OVER by_year AS debt, sd_log_earnings - lag(sd_log_earnings) OVER by_year AS spread
            FROM inequality_only JOIN drivers USING (year) WHERE series = 'debt_to_income' WINDOW by_year AS (ORDER BY year))
          SELECT arg_max(years, fit)
          FROM (SELECT later.year - earlier.year AS years, corr(later.debt, earlier.spread) AS fit
                FROM change AS later, change AS earlier WHERE abs(years) <= 5 GROUP BY years)
      if_differs: The income cycle moves the yearly changes too, so we also measured the lag without it.
    - id: tracks
      label: The model's ratio stays close to the data's (their mean gap)
      test: |
        SELECT avg(gap), format('The widest gap is {:.1f}%, in {}.', 100 * max(gap), arg_max(year, gap)) AS note
        FROM (SELECT year, abs(model / data - 1) AS gap FROM debt_path)
      scale: 100
      below: 5%
      post_hoc: true
      beside:
        Band of 2 to 8 years: SELECT gap_to_data FROM variants WHERE variant = 'two_to_eight'
        With the 90/10 ratio: SELECT gap_to_data FROM variants WHERE variant = 'p90_p10'
      if_differs: &readings >-
        At the baseline calibration we tried a band of 2 to 8 years, and a least-squares trend (fitted). They give debt of
        {{SELECT format('{:.2f}', debt_1983) FROM variants WHERE variant = 'two_to_eight'}} and
        {{SELECT format('{:.2f}', debt_1983) FROM variants WHERE variant = 'least_squares'}} in 1983, and of
        {{SELECT format('{:.2f}', debt_2003) FROM variants WHERE variant = 'two_to_eight'}} and
        {{SELECT format('{:.2f}', debt_2003) FROM variants WHERE variant = 'least_squares'}} in 2003. The correlation of its growth with the data's is
        {{SELECT format('{:.2f}', median) FROM by_band_moments WHERE band = 'two_to_eight' AND moment = 'corr_debt_growth_data'}} and
        {{SELECT format('{:.2f}', median) FROM by_band_moments WHERE band = 'least_squares' AND moment = 'corr_debt_growth_data'}}, and with that of income
        {{SELECT format('{:.2f}', median) FROM by_band_moments WHERE band = 'two_to_eight' AND moment = 'corr_debt_income_growth'}} and
        {{SELECT format('{:.2f}', median) FROM by_band_moments WHERE band = 'least_squares' AND moment = 'corr_debt_income_growth'}}.
    - id: cycle
      label: Correlation of debt growth in the model and in the data
      printed: "0.46"
      ours: SELECT median, se FROM baseline_moments WHERE moment = 'corr_debt_growth_data'
      beside:
        Band of 2 to 8 years: SELECT median FROM variant_statistics WHERE variant = 'two_to_eight' AND moment = 'corr_debt_growth_data'
        Least-squares trend (fitted): SELECT median FROM variant_statistics WHERE variant = 'least_squares' AND moment = 'corr_debt_growth_data'
        That of 2 to 8 years, stretched (fitted): SELECT median FROM variant_statistics WHERE variant = 'stretched' AND moment = 'corr_debt_growth_data'
      if_differs: *readings
    - id: significant
      main: 6
      label: That correlation is significant (its $t$-statistic against the 5% level, taking the years as independent)
      says: Debt growth in the model is significantly correlated with that in the data (the $t$-statistic)
      paper: significant
      test: |
        SELECT median * sqrt(38 / (1 - median * median)), format('The correlation is {:.2f}.', median) AS note
        FROM baseline_moments WHERE moment = 'corr_debt_growth_data'
      above: 2.024
      if_differs: It moves with the filter, as the correlation does.
    - id: calm_early
      label: Before 1984, debt growth is less volatile in the model than in the data
      test: |
        SELECT stddev(model_growth) < stddev(data_growth),
               format('The s.d. is {:.3f} against {:.3f}.', stddev(model_growth), stddev(data_growth)) AS note
        FROM debt_path WHERE year < 1984
    - id: similar_late
      label: From 1984, it is about as volatile (the model's s.d. over the data's)
      test: SELECT growth_sd_late / observed FROM variants, (SELECT stddev(data_growth) AS observed FROM debt_path WHERE year >= 1984) WHERE variant = 'baseline'
      beside:
        With the 90/10 ratio: SELECT growth_sd_late / observed FROM variants, (SELECT stddev(data_growth) AS observed FROM debt_path WHERE year >= 1984) WHERE variant = 'p90_p10'
        Without the break of 1993, rescaled: SELECT growth_sd_late / observed FROM variants, (SELECT stddev(data_growth) AS observed FROM debt_path WHERE year >= 1984) WHERE variant = 'no_break_rescaled'
      above: 0.67
      below: 1.33
      post_hoc: true
      finding: *timing
      if_differs: &paths For the growth of debt we tried two other paths of inequality, which are shown beside ours.
    - id: eighties
      label: The model overpredicts debt growth in the 1980s (its excess, in points a year)
      test: SELECT 100 * (growth_1980s - observed) FROM variants, (SELECT avg(data_growth) AS observed FROM debt_path WHERE year BETWEEN 1980 AND 1989) WHERE variant = 'baseline'
      beside:
        With the 90/10 ratio: SELECT 100 * (growth_1980s - observed) FROM variants, (SELECT avg(data_growth) AS observed FROM debt_path WHERE year BETWEEN 1980 AND 1989) WHERE variant = 'p90_p10'
        Without the break of 1993, rescaled: SELECT 100 * (growth_1980s - observed) FROM variants, (SELECT avg(data_growth) AS observed FROM debt_path WHERE year BETWEEN 1980 AND 1989) WHERE variant = 'no_break_rescaled'
      above: 0
      finding: *timing
      if_differs: *paths
    - id: nineties
      label: The model underpredicts debt growth from 1990 on (its excess, in points a year)
      test: SELECT 100 * (growth_later - observed) FROM variants, (SELECT avg(data_growth) AS observed FROM debt_path WHERE year >= 1990) WHERE variant = 'baseline'
      beside:
        With the 90/10 ratio: SELECT 100 * (growth_later - observed) FROM variants, (SELECT avg(data_growth) AS observed FROM debt_path WHERE year >= 1990) WHERE variant = 'p90_p10'
        Without the break of 1993, rescaled: SELECT 100 * (growth_later - observed) FROM variants, (SELECT avg(data_growth) AS observed FROM debt_path WHERE year >= 1990) WHERE variant = 'no_break_rescaled'
      below: 0
      finding: *timing
      if_differs: *paths
    - id: gini_income
      label: Rise in the Gini index of income
      printed: "0.10"
      ours: SELECT rise FROM changes WHERE series = 'gini_income'
      input: true
      note: It follows from the two values of inequality that we feed in.
    - id: gini_consumption
      main: 4
      label: Rise in the Gini index of consumption, over that of income
      says: Consumption inequality rises half as much as income inequality
      printed: "0.5"
      ours: |
        SELECT c.rise / y.rise,
               (SELECT sqrt(sum(se * se)) FROM baseline WHERE series = 'gini_consumption' AND year IN (1963, 2003)) / y.rise AS own_se
        FROM changes AS c, changes AS y
        WHERE c.series = 'gini_consumption' AND y.series = 'gini_income'
      finding: *persistence
      if_differs: The more persistent the shocks, the more of them reaches consumption.
    - id: gini_wealth
      main: 5
      label: Wealth inequality rises much more than income inequality (the ratio of the rises in their Gini indices)
      says: Wealth inequality rises much more than income inequality (the ratio of the rises)
      paper: large
      test: |
        SELECT w.rise / y.rise, format('The Gini index of wealth goes from {:.2f} to {:.2f}.', w.early, w.late) AS note
        FROM changes AS w, changes AS y WHERE w.series = 'gini_wealth' AND y.series = 'gini_income'
      above: 2
      post_hoc: true
      finding: *persistence
    - id: negative_1963
      label: Agents with negative wealth in 1963 (footnote 27)
      printed: 5%
      basis: stated
      ours: SELECT 100 * early FROM changes WHERE series = 'negative_wealth'
      beside:
        Counting earnings, in one replication (fitted): SELECT 100 * avg((housing - debt + income < 0)::INTEGER) FROM typical WHERE year = 1963
      finding: &negative The paper does not define wealth
      if_differs: &wealth We take housing less debt. We also tried adding the year's earnings, which is shown beside ours.
    - id: negative_2003
      label: Agents with negative wealth in 2003 (footnote 27)
      printed: 15%
      ours: SELECT 100 * late FROM changes WHERE series = 'negative_wealth'
      beside:
        Counting earnings, in one replication (fitted): SELECT 100 * avg((housing - debt + income < 0)::INTEGER) FROM typical WHERE year = 2003
      finding: *negative
      if_differs: *wealth
    - id: no_inequality
      label: Without rising inequality, debt over income would not have risen (its change by 2003)
      test: |
        SELECT arg_max(median, year) - arg_min(median, year) FROM by_shock WHERE shocks = 'aggregate' AND series = 'debt_to_income'
      below: 0.05
      post_hoc: true
      evidence: false
      note: The other shocks have little or no trend, so this could hardly fail.
    - id: aggregate_cycle
      label: The aggregate shocks account for the correlation with the data's debt growth (theirs, over that of all shocks)
      test: |
        SELECT alone.median / every.median, format('They give {:.2f}, and all shocks {:.2f}.', alone.median, every.median) AS note
        FROM by_shock_moments AS alone JOIN baseline_moments AS every USING (moment)
        WHERE shocks = 'aggregate' AND moment = 'corr_debt_growth_data'
      above: 0.8
      post_hoc: true
    - id: financial_share
      label: Share of the rise in debt that financial shocks explain
      printed: 5%
      needs: [original_ltv]
      ours: |
        SELECT 100 * (arg_max(median, year) - arg_min(median, year)) / (SELECT rise FROM changes WHERE series = 'debt_to_income')
        FROM by_shock WHERE shocks = 'ltv' AND series = 'debt_to_income'
      finding: The loan-to-value series may not be the paper's
      if_differs: &your_file This is computed from debt/loan-to-value.csv, which may not be the paper's series.
    - id: financial_cycle
      label: Financial shocks alone do not capture the cycle of debt (a correlation below 0.31, the 5% level)
      needs: [original_ltv]
      test: |
        SELECT median < 0.31, format('The correlation is {:.2f}.', median) AS note
        FROM by_shock_moments WHERE shocks = 'ltv' AND moment = 'corr_debt_growth_data'
      finding: The loan-to-value series may not be the paper's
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
  simulated: true
  finding: *filter
  cells:
    - row: [90, 75, 65, 55]
      beside:
        Band of 2 to 8 years, stretched (fitted): |
          SELECT round(100 * patient_share)::INTEGER, median AS correlation
          FROM stretched_by_share_moments WHERE moment = 'corr_debt_income_growth'
      if_differs: *readings
    - row: data
      basis: stated
      ours: SELECT corr(debt_growth, income_growth) FROM facts
      evidence: false
      note: It repeats a number of Section 1.
      finding: Some facts differ in today's vintage of the data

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
  simulated: true
  finding: *filter
  if_differs: *readings
  cells:
    - {column: y1963, input: true}
    - {column: [y1983, y2003], from: {column: y1963}}
    - {row: 75, column: [y2003, correlation], evidence: false, note: It repeats a number of Section 4.2.}
    - row: data
      basis: stated
      input: false
      from:
      ours: SELECT 'data', 'y' || year, debt_to_income AS ours FROM facts
    - {row: data, column: [y1963, y2003], evidence: false, note: It repeats a number of Section 1.}

- id: robustness
  exhibit: Section 5
  title: Robustness, with the checks of the footnotes
  basis: *fed
  simulated: true
  claims:
    - id: order
      label: Debt is less cyclical when more agents are unconstrained
      test: |
        SELECT list(median ORDER BY patient_share DESC) = list(median ORDER BY median)
        FROM by_patient_share_moments WHERE moment = 'corr_debt_income_growth'
    - id: more_patient
      label: The rise in debt survives with more unconstrained agents (the least of their rises, over the data's)
      test: |
        SELECT min(rise) / (SELECT arg_max(data, year) - arg_min(data, year) FROM debt_path)
        FROM (SELECT arg_max(median, year) - arg_min(median, year) AS rise
              FROM by_patient_share WHERE series = 'debt_to_income' AND patient_share > 0.65 GROUP BY patient_share)
      scale: 100
      above: 75%
      post_hoc: true
      finding: *persistence
    - id: sorted_against
      label: Debt over income in 2003 if the poor start with the debts
      printed: "1.12"
      <<: &rise {from: steady.debt, finding: *filter, if_differs: *readings}
      ours: SELECT median, se FROM by_sorting WHERE series = 'debt_to_income' AND year = 2003 AND debt_sorting = 'negative'
    - id: sorted_with
      label: Debt over income in 2003 if the rich start with the debts
      printed: "1.17"
      <<: *rise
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
      <<: *rise
      ours: SELECT median, se FROM three_components WHERE series = 'debt_to_income' AND year = 2003
    - id: half_life
      label: Half-life in years of a shock with persistence 0.985 (footnote 31)
      printed: "45"
      basis: stated
      ours: SELECT ln(0.5) / ln(0.985)
      evidence: false
      note: It is arithmetic on the inputs.
    - id: agents
      label: 200 agents give virtually the same path as 500 (the widest gap in the ratio; footnote 15)
      test: |
        SELECT max(abs(median - model)), max(sqrt(fewer.se ** 2 + debt_path.se ** 2)) AS own_se
        FROM fewer_agents AS fewer JOIN debt_path USING (year) WHERE series = 'debt_to_income'
      below: 0.01
      post_hoc: true
      if_differs: Both paths are medians of random draws, so more replications would narrow a gap that is due to chance.
    - id: phi
      label: The cost $\phi$ is too small to affect the dynamics (the change in the rise of debt at a hundredth of it; Section 3.2)
      test: |
        SELECT abs(other.rise / usual.rise - 1), other.se / abs(usual.rise) AS own_se,
               format('Debt rises by {:.2f}, against {:.2f} in the baseline.', other.rise, usual.rise) AS note
        FROM variants AS other, variants AS usual WHERE other.variant = 'smaller_phi' AND usual.variant = 'baseline'
      scale: 100
      below: 5%
      post_hoc: true
      finding: The cost of holding debt is not negligible
      if_differs: We changed that cost alone. It pulls debts back a little in each of forty years.
    - id: gamma
      label: The value of $\gamma$ has no big effect on the dynamics (the change in the rise of debt at 0.915; Section 3.2)
      test: |
        SELECT abs(other.rise / usual.rise - 1), other.se / abs(usual.rise) AS own_se,
               format('Debt rises by {:.2f}, against {:.2f} in the baseline.', other.rise, usual.rise) AS note
        FROM variants AS other, variants AS usual WHERE other.variant = 'higher_gamma' AND usual.variant = 'baseline'
      scale: 100
      below: 5%
      post_hoc: true
      if_differs: We changed that discount factor alone.
    - id: adjustment
      label: A cost of adjusting housing leaves debt unchanged (footnote 30)
      not_computed: The paper gives no value for that cost.
    - id: transitory_start
      label: Transitory inequality in 1963 does not affect the results (footnote 33)
      not_computed: The paper does not report this experiment or its calibration.
