# Tables 1 to 3, and what the text says about the data.

- id: table1
  exhibit: Table 1
  title: Model parameters
  printed: |2
      | $\beta$ {#beta} | $\sigma$ {#sigma} | $\delta_K$ {#delta} | $\delta_D$ {#housing_delta} | $\theta$ {#theta} | $\alpha$ {#alpha}
    Value {#value} | .95 | 4 | .1 | 0 | .36 | 0.7
  ours: |
    SELECT 'value', $beta AS beta, $sigma AS sigma, $delta AS delta, $housing_delta AS housing_delta,
           $theta AS theta, $alpha AS alpha
  input: true

- id: table1_income
  exhibit: Table 1
  title: Income states and transition matrix
  caption: The model is solved from the printed chain. Ours is the PSID's, from heads' labour income in 1990-94.
  file: raw-data/published/durables/income.csv
  labels: {state: State, level: Income, to_1: To 1, to_2: To 2, to_3: To 3, to_4: To 4}
  ours: |
    SELECT state, 'to_' || next_state, probability AS ours FROM psid_income
    UNION SELECT state, 'level', level FROM psid_income
  if_differs: >-
    The cause is unknown. We rank heads aged 25-55 with at least \$100 of labour income, without weights.
    The paper does not say whether it weights, and it drops business owners, whom our variables do not mark.

- id: table2
  exhibit: Table 2
  title: Sample statistics, SCF 2001
  caption: In 2001 dollars. The sub-sample is homeowners aged 25-55 with no business or other property.
  stub: 2
  printed: |
    Sample | Statistic | Total wealth {#wealth} | House value {#house} | Net financial assets {#financial} | Income {#income} | Business wealth {#business} | Age {#age} | Other property {#other_property}
    Total {#total}    | Mean   | 398,710 | 122,670 | 137,730 | 69,152 | 75,947 | 49 | 21,358
                      | Median | 86,620  | 75,000  | 586     | 40,089 | 0      | 47 | 0
    Sub-sample {#sub} | Mean   | 203,810 | 142,400 | 35,612  | 69,844 | -      | 41 | -
                      | Median | 99,800  | 110,000 | -20,180 | 56,741 | -      | 42 | -
  ours: |
    SELECT sample, statistic, variable, ours
    FROM (UNPIVOT scf_summary ON mean, median INTO NAME statistic VALUE ours)
  basis: fitted
  finding: &revised Some cells of the survey tables differ
  if_differs: &tried >-
    The paper does not define its variables, and the file has been revised since 2003. We do not have the earlier file, so
    that cause is untested. For housing equity we tried weighted and unweighted means, and Table 3 shows both.

- id: table3
  exhibit: Table 3
  title: Wealth and asset distributions, SCF 2001
  caption: Shares are in percent.
  stub: 2
  printed: |2
      | | Gini {#gini} | Quintile | | | | | Top | |
      | | {#gini} | 1 {#q1} | 2 {#q2} | 3 {#q3} | 4 {#q4} | 5 {#q5} | 90-95% {#p90_95} | 95-99% {#p95_99} | 99-100% {#p99_100}
    ---
    Total wealth {#wealth} | Total {#total}    | .81 | -.11 | 1.25  | 4.48  | 11.79 | 82.60 | 12.26 | 25.28 | 32.09
                           | Sub-sample {#sub} | .63 | 1.19 | 4.67  | 9.83  | 19.02 | 65.30 | 13.38 | 18.96 | 16.04
    Housing value {#house} | Total {#total}    | .64 | 0    | 1.52  | 12.24 | 22.56 | 63.69 | 13.89 | 18.44 | 12.68
                           | Sub-sample {#sub} | .41 | 4.93 | 10.79 | 15.26 | 22.12 | 46.91 | 11.36 | 12.94 | 6.41
  ours: SELECT variable, sample, statistic, value AS ours FROM scf_shares
  basis: fitted
  finding: *revised
  if_differs: *tried

- id: table3_equity
  exhibit: Table 3
  title: Housing equity over total wealth, percent
  caption: >-
    Households with positive wealth, grouped by it. The overall mean is weighted. The cells by group
    are met only as unweighted means of ratios, so we judge those and show the weighted ones beside them.
  printed: |
    Sample | Mean {#mean} | Quintile | | | | | Top | |
           | {#mean} | 1 {#q1} | 2 {#q2} | 3 {#q3} | 4 {#q4} | 5 {#q5} | 90-95% {#p90_95} | 95-99% {#p95_99} | 99-100% {#p99_100}
    ---
    Total {#total}    | 37.6 | 22.9 | 39.5 | 47.4 | 40.0 | 16.3 | 21.9 | 16.4 | 6.9
    Sub-sample {#sub} | 54.4 | 85.3 | 58.6 | 51.7 | 46.0 | 32.6 | 29.3 | 26.5 | 22.4
  ours: SELECT sample, statistic, value AS ours FROM scf_shares WHERE variable = 'equity'
  beside:
    Weighted: SELECT sample, statistic, value AS ours FROM scf_shares WHERE variable = 'weighted_equity'
  basis: fitted
  finding: *revised
  if_differs: *tried

- id: table3_house
  exhibit: Table 3
  title: House value over total wealth
  caption: The median is the inverse of the median of wealth over house value. The mean is a ratio of means.
  printed: |
    Sample            | Median | Mean
    Sub-sample {#sub} | 1.05   | .69
  ours: SELECT 'sub', statistic, target AS ours FROM scf_targets
  basis: fitted

- id: section4
  exhibit: Section 4
  title: The calibration, as the text states it
  claims:
    - id: sell_cost
      label: Median cost of selling a house, percent
      printed: 7
      ours: SELECT 100 * sell_cost FROM cex_costs
      if_differs: &cex The paper names neither its years of the CEX nor its cost items. We use all the files supplied.
    - id: buy_cost
      label: Median cost of buying a house, percent
      printed: 2.5
      ours: SELECT 100 * buy_cost FROM cex_costs
      if_differs: *cex
    - id: total_cost
      label: Both costs together, percent (Sections 1 and 10)
      printed: 7.5
      ours: SELECT 100 * (buy_cost + sell_cost) FROM cex_costs
      note: The paper's own two medians add up to 9.5.
    - id: base_cost
      label: Cost of buying, and of selling, in the main simulations, percent
      printed: 3
      input: true
    - id: median_share
      label: House over total wealth for the median household of the sub-sample
      printed: .7
      ours: SELECT target FROM scf_targets WHERE statistic = 'median'
      beside:
        Ratio of means: SELECT target FROM scf_targets WHERE statistic = 'mean'
      basis: fitted
      finding: The target of .7 is not the survey's median
      if_differs: >-
        The text calls .7 the median, but Table 3 prints a median of {{printed:table3_house.sub.median}} and a ratio of means of
        {{printed:table3_house.sub.mean}}. We find {{ours:table3_house.sub.median}} and {{ours:table3_house.sub.mean}}.
    - id: median_in_debt
      label: The median household has negative financial assets
      test: SELECT sub_median < 0 FROM scf_compared WHERE variable = 'financial'
      basis: fitted
    - id: alpha
      label: The $\alpha$ that gives the model's median household a housing share of .7
      printed: .7
      ours: SELECT alpha FROM alpha_printed
      beside:
        Fitted to the SCF's ratio of means: SELECT alpha FROM alpha_scf WHERE statistic = 'mean'
      note: Without borrowing. The paper gives this value as approximate.
    - id: spending
      label: About a third of household income is spent on housing
      test: SELECT 100 * (1 - consumption / (wage + r * (capital + housing))) FROM baseline
      above: 30
      below: 37
      post_hoc: true
      note: We measure forgone interest and outlays on housing, in percent of an income that includes that interest.
      if_differs: >-
        Without borrowing, part of a house's cost is a shadow cost, which nobody pays. We tried the natural limit, where the share is
        {{SELECT format('{:.1f}%', 100 * (1 - consumption / (wage + r * (capital + housing))))
          FROM solved WHERE borrowing = 'natural' AND cost_percent = 3}}.
    - id: autoregression
      label: The PSID's transition probabilities are quite unlike those of an AR(1) process
      not_computed: The paper gives no such process to compare with.

- id: section10
  exhibit: Section 10
  title: What the data appendix says
  basis: fitted
  claims:
    - id: households
      label: Households in the SCF
      printed: 4442
      ours: SELECT max(households) FROM scf_summary WHERE sample = 'total'
      tolerance: 0
      basis: stated
    - id: sub_sample
      label: Households in the sub-sample
      printed: 970
      ours: SELECT max(households) FROM scf_summary WHERE sample = 'sub'
      tolerance: 0
    - id: wealth_to_house
      evidence: false
      note: It repeats the median in Table 3.
      label: Median of total wealth over house value
      printed: .95
      ours: SELECT 1 / target FROM scf_targets WHERE statistic = 'median'
    - id: debt_to_house
      label: The median household's net debt, percent of its house
      printed: 5
      ours: SELECT 100 * (1 - 1 / target) FROM scf_targets WHERE statistic = 'median'
      evidence: false
      if_differs: This is one less the median of wealth over house value, so a small gap there is a large one here.
    - id: poorer
      label: The sub-sample is poorer in the mean and richer in the median
      test: SELECT sub_mean < total_mean AND sub_median > total_median FROM scf_compared WHERE variable = 'wealth'
    - id: more_housing
      label: The sub-sample owns more housing and fewer net financial assets
      test: |
        SELECT bool_and((sub_mean > total_mean) = (variable = 'house'))
        FROM scf_compared WHERE variable IN ('house', 'financial')
    - id: younger
      label: The sub-sample is younger
      test: SELECT sub_mean < total_mean AND sub_median < total_median FROM scf_compared WHERE variable = 'age'
    - id: same_income
      label: The sub-sample has roughly the same mean and median income (larger gap, percent)
      below: 10
      post_hoc: true
      test: |
        SELECT 100 * greatest(abs(sub_mean / total_mean - 1), abs(sub_median / total_median - 1)),
               format('Its mean differs by {:+.0f}% and its median by {:+.0f}%.',
                      100 * (sub_mean / total_mean - 1), 100 * (sub_median / total_median - 1)) AS note
        FROM scf_compared WHERE variable = 'income'
      if_differs: The paper's own medians in Table 2 are {{printed:table2.sub.median.income}} and {{printed:table2.total.median.income}}.
    - id: more_even
      label: The sub-sample's wealth is more evenly spread
      test: SELECT arg_min(sample, value) = 'sub' FROM scf_shares WHERE variable = 'wealth' AND statistic = 'gini'
    - id: housing_even
      label: In the total sample, housing is more evenly spread than wealth
      test: |
        SELECT arg_min(variable, value) = 'house'
        FROM scf_shares WHERE variable IN ('house', 'wealth') AND sample = 'total' AND statistic = 'gini'
    - id: equity_peaks
      label: In the total sample, housing equity matters most in the third quintile
      test: |
        SELECT arg_max(statistic, value) = 'q3'
        FROM scf_shares WHERE variable = 'equity' AND sample = 'total' AND statistic LIKE 'q_'
    - id: equity_falls
      label: In the sub-sample, housing equity's share falls from each quintile to the next
      test: |
        SELECT list(value ORDER BY statistic) = list(value ORDER BY value DESC)
        FROM scf_shares WHERE variable = 'equity' AND sample = 'sub' AND statistic LIKE 'q_'
