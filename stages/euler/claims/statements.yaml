# The paper's words need a measure. Throughout: bias is the mean less the truth; "better" is a lower
# root mean squared error; "negligible", "similar" and "very close" are within 5%; and "significant"
# is beyond two standard errors. A statement is `fitted` if its verdict changes with
# --set euler.keep_spurious=true.
- id: design
  exhibit: Section 3, design
  title: Statements about the simulated households
  claims:
    - label: The discount factor times the mean gross rate, said to be very close to one
      printed: 1
      ours: SELECT $beta * (1 + $mu)
      input: true
    - label: The consumption functions are strictly concave
      test: |
        WITH slopes AS (
          SELECT year, real_rate, cash,
                 (consumption - lag(consumption) OVER rule) / (cash - lag(cash) OVER rule) AS slope
          FROM lives_policy WHERE year BETWEEN 20 AND 81
          WINDOW rule AS (PARTITION BY year, real_rate ORDER BY cash)
        ), bends AS (
          SELECT slope - lag(slope) OVER (PARTITION BY year, real_rate ORDER BY cash) AS bend FROM slopes
        )
        SELECT max(bend) < 0, 'Checked in periods 20 to 81, at tabulated cash.' AS note FROM bends
    - label: The consumption functions of periods 20 to 81 are very similar
      test: |
        WITH visited AS (
          SELECT quantile_cont(cash, 0.05) AS low, quantile_cont(cash, 0.95) AS high
          FROM lives WHERE year BETWEEN 20 AND 81
        ), gaps AS (
          SELECT max(consumption) / min(consumption) - 1 AS gap FROM lives_policy, visited
          WHERE year BETWEEN 20 AND 81 AND cash BETWEEN low AND high GROUP BY real_rate, cash
        )
        SELECT max(gap) < 0.05,
               format('At most {:.1f}% apart, at tabulated cash between its 5th and 95th percentiles.', 100 * max(gap)) AS note
        FROM gaps
    - label: Consumption growth is effectively stationary over those periods
      test: |
        WITH growth AS (
          SELECT year, ln(true_consumption / lag(true_consumption)
                          OVER (PARTITION BY "sample", household ORDER BY year)) AS g
          FROM lives
        ), halves AS (
          SELECT avg(g) AS mean, stddev(g) AS sd FROM growth WHERE year BETWEEN 20 AND 81 GROUP BY year > 50
        )
        SELECT max(sd) / min(sd) < 1.05 AND max(mean) - min(mean) < 0.05 * min(sd),
               format('Its s.d. in the two halves is {:.4f} and {:.4f}.', min(sd), max(sd)) AS note
        FROM halves

- id: common
  exhibit: Section 3, Table 1
  title: Statements about common interest rates
  basis: assumed
  claims:
    - label: All estimators of $\gamma$ improve as the panel lengthens
      test: |
        SELECT bool_and(long.rmse < short.rmse),
               'RMSE: ' || string_agg(format('{} {:.2f} to {:.2f}', estimator, short.rmse, long.rmse), ', ' ORDER BY estimator) || '.' AS note
        FROM errors AS short JOIN errors AS long USING (rates, estimator, parameter)
        WHERE rates = 'common' AND parameter = 'gamma' AND short.years = 15 AND long.years = 25
    - label: AGMM and EGMM are significantly biased for $\gamma$
      test: |
        SELECT bool_and(abs(bias) > 2 * bias_se),
               format('Biases run from {:.2f} to {:.2f}.', min(bias), max(bias)) AS note
        FROM errors WHERE rates = 'common' AND parameter = 'gamma' AND NOT proposed
    - label: GMM-LN and GMM-D have negligible bias for $\gamma$
      test: |
        SELECT bool_and(abs(bias) < 0.05 * truth),
               format('Biases run from {:.2f} to {:.2f}, and medians from {:.2f} to {:.2f}.', min(bias), max(bias), min(median), max(median)) AS note
        FROM errors WHERE rates = 'common' AND parameter = 'gamma' AND proposed
      if_differs: One short path of rates biases every estimator, even when there is no noise.
    - label: EGMM is biased for $\beta$, and GMM-LN and GMM-D are not (within 0.01)
      test: |
        SELECT bool_and((abs(bias) < 0.01) = proposed),
               format('The largest bias is {:.3f} for EGMM and {:.3f} for the others.',
                      max(abs(bias)) FILTER (NOT proposed), max(abs(bias)) FILTER (proposed)) AS note
        FROM errors WHERE rates = 'common' AND parameter = 'beta'
    - label: GMM-D's $\gamma$ is more dispersed than GMM-LN's
      test: |
        SELECT bool_and(d.sd > lognormal.sd)
        FROM errors AS d JOIN errors AS lognormal USING (rates, years, parameter)
        WHERE rates = 'common' AND parameter = 'gamma' AND d.estimator = 'GMM-D' AND lognormal.estimator = 'GMM-LN'

- id: household
  exhibit: Section 3, Table 2
  title: Statements about rates that vary across households
  basis: assumed
  claims:
    - label: GMM-LN estimates $\gamma$ better than AGMM and EGMM
      test: |
        SELECT bool_and(new.rmse < old.rmse)
        FROM errors AS new JOIN errors AS old USING (rates, years, parameter)
        WHERE rates = 'household' AND parameter = 'gamma' AND new.estimator = 'GMM-LN' AND NOT old.proposed
    - label: GMM-D estimates $\gamma$ better than AGMM and EGMM
      test: |
        SELECT bool_and(new.rmse < old.rmse),
               format('Its RMSE is {:.2f} to {:.2f} times theirs.', min(new.rmse / old.rmse), max(new.rmse / old.rmse)) AS note
        FROM errors AS new JOIN errors AS old USING (rates, years, parameter)
        WHERE rates = 'household' AND parameter = 'gamma' AND new.estimator = 'GMM-D' AND NOT old.proposed
      if_differs: Differencing leaves a moment that is nearly flat in gamma.
    - label: GMM-LN and GMM-D capture $\gamma$ fairly well (means within 5%)
      test: |
        SELECT bool_and(abs(bias) < 0.05 * truth),
               'Means: ' || string_agg(format('{} {:.2f} (T = {})', estimator, mean, years), ', ' ORDER BY estimator DESC, years) || '.' AS note
        FROM errors WHERE rates = 'household' AND parameter = 'gamma' AND proposed
      if_differs: GMM-D's distribution has a long upper tail.
    - label: The means of AGMM's and EGMM's $\gamma$ are biased upward
      test: |
        SELECT bool_and(bias > 2 * bias_se), format('By {:.2f} to {:.2f}.', min(bias), max(bias)) AS note
        FROM errors WHERE rates = 'household' AND parameter = 'gamma' AND NOT proposed
    - label: AGMM and EGMM improve as the panel lengthens
      test: |
        SELECT bool_and(long.rmse < short.rmse)
        FROM errors AS short JOIN errors AS long USING (rates, estimator, parameter)
        WHERE rates = 'household' AND parameter = 'gamma' AND NOT short.proposed AND short.years = 15 AND long.years = 25
    - label: Their medians are very close to the true $\gamma$, and closer than those of GMM-LN and GMM-D
      test: |
        SELECT bool_and(abs(old.median - truth) < least(0.05 * truth, abs(new.median - truth)))
        FROM errors AS new JOIN errors AS old USING (rates, years, parameter, truth)
        WHERE rates = 'household' AND parameter = 'gamma' AND new.proposed AND NOT old.proposed
    - label: GMM-LN and GMM-D capture $\beta$ (within 0.01), and EGMM does not
      basis: fitted
      note: &screen Without our screen of roots the verdict is the opposite.
      test: |
        SELECT bool_and((abs(bias) < 0.01) = proposed) FROM errors WHERE rates = 'household' AND parameter = 'beta'

- id: overall
  exhibit: Section 3, summary
  title: Statements about both experiments, repeated in the abstract and conclusion
  basis: assumed
  claims:
    - label: Ignoring noise biases $\beta$ down, and a longer panel does not cure it
      test: |
        SELECT max(bias) < -0.01, format('The bias is {:.3f} to {:.3f}.', min(bias), max(bias)) AS note
        FROM errors WHERE estimator = 'EGMM' AND parameter = 'beta'
    - label: EGMM's bias is less severe in $\gamma$ than in $\beta$ (as a share of the truth)
      test: |
        SELECT bool_and(abs(g.bias) / g.truth < abs(b.bias) / b.truth),
               format('Up to {:.0f}% for gamma and {:.0f}% for beta; in standard deviations, {:.1f} and {:.1f}.',
                      100 * max(abs(g.bias) / g.truth), 100 * max(abs(b.bias) / b.truth),
                      max(abs(g.bias) / g.sd), max(abs(b.bias) / b.sd)) AS note
        FROM errors AS g JOIN errors AS b USING (rates, years, estimator)
        WHERE estimator = 'EGMM' AND g.parameter = 'gamma' AND b.parameter = 'beta'
      if_differs: The paper gives no measure, and the verdict depends on ours.
    - label: With common rates, AGMM's and EGMM's bias in $\gamma$ shrinks as the panel lengthens
      basis: fitted
      note: *screen
      test: |
        SELECT bool_and(abs(long.bias) < abs(short.bias))
        FROM errors AS short JOIN errors AS long USING (rates, estimator, parameter)
        WHERE rates = 'common' AND parameter = 'gamma' AND NOT short.proposed AND short.years = 15 AND long.years = 25
    - label: With 15 years, AGMM and EGMM give almost the same $\gamma$ (in medians)
      basis: fitted
      note: *screen
      test: |
        SELECT bool_and(abs(a.median - e.median) < 0.05 * truth),
               format('They are at most {:.2f} apart.', max(abs(a.median - e.median))) AS note
        FROM errors AS a JOIN errors AS e USING (rates, years, parameter, truth)
        WHERE years = 15 AND a.estimator = 'AGMM' AND e.estimator = 'EGMM'
      if_differs: The gap is little more than our 5%. The two medians are over different panels, as EGMM has no root in some.
    - label: AGMM beats EGMM only in long panels, so not with 15 years
      basis: fitted
      note: *screen
      test: |
        SELECT bool_and(a.rmse >= e.rmse)
        FROM errors AS a JOIN errors AS e USING (rates, years, parameter)
        WHERE years = 15 AND a.estimator = 'AGMM' AND e.estimator = 'EGMM'
    - label: In short panels both new estimators beat EGMM for $\beta$
      basis: fitted
      note: *screen
      test: |
        SELECT bool_and(new.rmse < old.rmse)
        FROM errors AS new JOIN errors AS old USING (rates, years, parameter)
        WHERE years = 15 AND parameter = 'beta' AND new.proposed AND NOT old.proposed
    - label: In short panels both beat AGMM and EGMM for $\gamma$
      test: |
        SELECT bool_and(new.rmse < old.rmse),
               coalesce('It fails for ' || string_agg(DISTINCT new.estimator, ' and ' ORDER BY new.estimator)
                        FILTER (new.rmse >= old.rmse) || '.', '') AS note
        FROM errors AS new JOIN errors AS old USING (rates, years, parameter)
        WHERE years = 15 AND parameter = 'gamma' AND new.proposed AND NOT old.proposed
      if_differs: Allowing for noise corrects beta; it does not make gamma easier to identify.
    - label: The new estimators' advantage is greater with common rates
      test: |
        WITH ratios AS (
          SELECT rates, avg(rmse) FILTER (proposed) / avg(rmse) FILTER (NOT proposed) AS ratio
          FROM errors WHERE parameter = 'gamma' GROUP BY rates
        )
        SELECT arg_min(rates, ratio) = 'common',
               'Their mean RMSE for gamma over that of the other two: '
               || string_agg(format('{:.2f} with {} rates', ratio, rates), ', ' ORDER BY rates) || '.' AS note
        FROM ratios
      if_differs: With common rates the main error comes from the one path of rates, which no estimator corrects.
    - label: GMM-LN does better than GMM-D when errors are lognormal
      test: |
        SELECT bool_and(lognormal.rmse < d.rmse)
        FROM errors AS d JOIN errors AS lognormal USING (rates, years, parameter)
        WHERE d.estimator = 'GMM-D' AND lognormal.estimator = 'GMM-LN'

- id: psid
  exhibit: Sections 1, 4 and 5
  title: Results from the PSID stated in the text
  basis: assumed
  if_differs: The sample may not be the paper's; see the notes to Table 3.
  claims:
    - {id: households, label: Households, printed: "1,906", ours: SELECT households FROM psid_sample}
    - {id: observations, label: Observations, printed: "19,317", ours: SELECT observations FROM psid_sample}
    - label: AGMM's $\gamma$, in the introduction
      printed: 2.25
      ours: SELECT estimate FROM psid_estimates WHERE estimator = 'AGMM' AND parameter = 'gamma'
      note: Table 3 prints 2.33.
    - label: EGMM's $\gamma$, in the introduction
      printed: 1.15
      ours: SELECT estimate FROM psid_estimates WHERE estimator = 'EGMM' AND parameter = 'gamma'
    - label: The $\gamma$ of GMM-LN and GMM-D, on average
      printed: 1.5
      ours: |
        SELECT CASE WHEN count(estimate) = 2 THEN avg(estimate) END
        FROM psid_estimates WHERE estimator IN ('GMM-LN', 'GMM-D') AND parameter = 'gamma'
    - label: The best estimate of $\gamma$
      printed: 1.45
      ours: SELECT estimate FROM psid_estimates WHERE estimator = 'GMM-LN' AND parameter = 'gamma'
      note: The text calls it the elasticity of substitution, which is its inverse.
    - label: The standard error of $\gamma$
      printed: 0.3
      ours: SELECT se AS ours FROM psid_estimates WHERE estimator = 'GMM-LN' AND parameter = 'gamma'
    - label: The best estimate of $\beta$
      printed: 0.99
      tolerance: 0.01
      ours: SELECT estimate FROM psid_estimates WHERE estimator = 'GMM-LN' AND parameter = 'beta'
    - label: The standard error of $\beta$
      printed: 0.1
      ours: SELECT se AS ours FROM psid_estimates WHERE estimator = 'GMM-LN' AND parameter = 'beta'
    - label: Discount rate, GMM-LN
      printed: 1%
      ours: SELECT 100 / estimate - 100 FROM psid_estimates WHERE estimator = 'GMM-LN' AND parameter = 'beta'
    - label: Discount rate, GMM-D
      printed: 7.5%
      ours: SELECT 100 / estimate - 100 FROM psid_estimates WHERE estimator = 'GMM-D' AND parameter = 'beta'
    - label: Discount rate, EGMM
      printed: 15%
      ours: SELECT 100 / estimate - 100 FROM psid_estimates WHERE estimator = 'EGMM' AND parameter = 'beta'
    - label: Noise as a share of the variance of growth
      printed: 62%
      ours: SELECT 100 * 2 * estimate / growth_variance FROM psid_estimates, psid_sample WHERE parameter = 'nu'
    - label: AGMM gives the highest $\gamma$ and EGMM the lowest
      test: |
        SELECT CASE WHEN bool_and(converged)
               THEN arg_max(estimator, estimate) = 'AGMM' AND arg_min(estimator, estimate) = 'EGMM' END
        FROM psid_estimates WHERE parameter = 'gamma' AND estimator <> 'GMM-D2'
    - label: The $\gamma$ of both new estimators is statistically significant
      test: |
        SELECT CASE WHEN bool_and(converged) THEN bool_and(estimate > 2 * se) END
        FROM psid_estimates WHERE parameter = 'gamma' AND estimator IN ('GMM-LN', 'GMM-D')
    - label: GMM-D's $\beta$ is lower than GMM-LN's, and less precise
      test: |
        SELECT d.estimate < lognormal.estimate AND d.se > lognormal.se
        FROM psid_estimates AS d JOIN psid_estimates AS lognormal USING (parameter)
        WHERE parameter = 'beta' AND d.estimator = 'GMM-D' AND lognormal.estimator = 'GMM-LN'
    - label: GMM-LN and GMM-D are statistically similar (within two of the larger standard error)
      test: |
        SELECT bool_and(abs(d.estimate - lognormal.estimate) < 2 * greatest(d.se, lognormal.se))
        FROM psid_estimates AS d JOIN psid_estimates AS lognormal USING (parameter)
        WHERE d.estimator = 'GMM-D' AND lognormal.estimator = 'GMM-LN'
    - label: $\theta$ is positive but imprecise for every estimator
      test: |
        SELECT CASE WHEN bool_and(converged) THEN bool_and(estimate > 0 AND estimate < 2 * se) END
        FROM psid_estimates WHERE parameter = 'theta' AND estimator <> 'GMM-D2'
