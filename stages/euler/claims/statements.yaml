# The paper's words need a measure. Bias is the mean less the truth, and "better" is a lower root mean
# squared error (RMSE). ../statements.sql computes the number behind each statement about the Monte Carlo.
- id: abstract
  exhibit: Abstract
  title: What the new estimators do for the discount factor
  basis: assumed
  simulated: true
  claims:
    - id: ln_beta
      label: GMM-LN captures $\beta$ (largest bias over the four designs)
      test: |
        SELECT value, own_se, format('Bias up to {:.3g}', value) AS found,
          (SELECT format('Its means are {:.3f} to {:.3f}.', min(mean), max(mean))
           FROM errors WHERE estimator = 'GMM-LN' AND parameter = 'beta') AS note
        FROM statements WHERE statement = 'ln_beta'
      below: 0.01
      post_hoc: true
      says: The estimator for lognormal noise, GMM-LN, recovers the discount factor
      main: 2
      paper: "{{printed:table2.GMM-LN.mean.beta15}}, for a true 0.95"
    - id: d_beta
      label: GMM-D captures $\beta$ (largest bias over the four designs)
      test: |
        SELECT value, own_se, format('Bias up to {:.3g}', value) AS found,
          (SELECT format('Its means are {:.3f} to {:.3f}, and its medians {:.3f} to {:.3f}.', min(mean), max(mean), min(median), max(median))
           FROM errors WHERE estimator = 'GMM-D' AND parameter = 'beta') AS note
        FROM statements WHERE statement = 'd_beta'
      below: 0.01
      post_hoc: true
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'd_beta'}
      says: So does the estimator for any stationary noise, GMM-D
      main: 3
      paper: "{{printed:table2.GMM-D.mean.beta15}}, for a true 0.95"
      <<: &far_roots
        finding: EGMM and GMM-D have roots far from the truth, which the paper does not mention
        if_differs: >-
          In {{SELECT format('{:.0f}%', 100 * avg((estimate > 3 * truth)::INTEGER)) FROM estimates JOIN errors USING (rates, years, estimator, parameter)
          WHERE rule = 'judged' AND parameter = 'gamma' AND estimator = 'GMM-D'}} of the panels that it solves, GMM-D's root is
          above three times the true $\gamma$. The result with our screen of such roots stands beside.

- id: theory
  exhibit: Sections 1, 2 and 5
  title: Statements about large samples, tested in large panels with household rates
  basis: assumed
  claims:
    - id: inconsistent
      label: Ignoring noise makes the estimates of both preference parameters inconsistent
      note: The number is the smaller of EGMM's two biases, in simulation standard errors.
      test: |
        SELECT min(abs(mean - truth) / mean_se), 1 AS own_se,
               string_agg(format('For {} the mean is {:.3f} (s.e. {:.3f}) and the truth {}.', parameter, mean, mean_se, truth),
                          ' ' ORDER BY parameter) AS note
        FROM large WHERE estimator = 'EGMM' AND noise_shape = 'lognormal'
      above: 3
      post_hoc: true
      finding: &absorbed Noise only multiplies the Euler equation by a constant
      if_differs: >-
        By the paper's equation (4), noise multiplies the equation by a constant. EGMM's $\beta$ absorbs it and its $\gamma$ is
        unaffected.
    - id: d_robust
      label: GMM-D is robust to errors that are not lognormal
      note: &skewed The number is the larger change in the mean $\beta$ or $\gamma$ when errors are skewed, as a percent of the truth.
      test: |
        SELECT 100 * max(shift) FROM (SELECT (max(mean) - min(mean)) / max(truth) AS shift FROM large
                                      WHERE estimator = 'GMM-D' GROUP BY parameter)
      scale: 1
      below: 5%
      post_hoc: true
    - id: ln_fragile
      label: GMM-LN is likely to be less robust to such errors
      note: *skewed
      test: |
        SELECT 100 * max(shift) FILTER (parameter <> 'nu'),
               format('Its estimate of the variance of noise moves by {:.1f}%.', 100 * max(shift) FILTER (parameter = 'nu')) AS note
        FROM (SELECT parameter, (max(mean) - min(mean)) / nullif(max(truth), 0) AS shift FROM large
              WHERE estimator = 'GMM-LN' GROUP BY parameter)
      scale: 1
      above: 5%
      post_hoc: true
      finding: *absorbed
      if_differs: >-
        GMM-LN's free parameter $\nu$ absorbs that constant whatever the distribution, so lognormality is needed only to
        read $\nu$ as a variance. This favours the estimator.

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
        SELECT 100 * max(gap) FROM gaps
      note: The number is their largest gap in percent, at tabulated cash between its 5th and 95th percentiles.
      scale: 1
      below: 5%
      post_hoc: true
    - label: Consumption growth is effectively stationary over those periods
      test: |
        WITH growth AS (
          SELECT year, ln(true_consumption / lag(true_consumption)
                          OVER (PARTITION BY "sample", household ORDER BY year)) AS g
          FROM lives
        ), halves AS (
          SELECT avg(g) AS mean, stddev(g) AS sd FROM growth WHERE year BETWEEN 20 AND 81 GROUP BY year > 50
        )
        SELECT 100 * greatest(max(sd) - min(sd), max(mean) - min(mean)) / min(sd),
               format('Its s.d. in the two halves is {:.4f} and {:.4f}.', min(sd), max(sd)) AS note
        FROM halves
      note: The number is the larger change between halves, in the mean or the s.d., as a percent of the s.d.
      scale: 1
      below: 5%
      post_hoc: true

- id: common
  exhibit: Section 3, Table 1
  title: Statements about common interest rates
  basis: assumed
  claims:
    - label: All estimators of $\gamma$ improve as the panel lengthens
      test: SELECT value, own_se FROM statements WHERE statement = 'common_improve'
      below: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'common_improve'}
      note: &lengthens The number is the largest ratio of the RMSE in 25 years to that in 15.
      <<: *far_roots
    - label: AGMM and EGMM are significantly biased for $\gamma$
      test: SELECT value, own_se FROM statements WHERE statement = 'common_old_bias'
      above: 2
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'common_old_bias'}
      note: &significant The number is the smallest bias, in simulation standard errors.
      <<: *far_roots
    - label: GMM-LN and GMM-D have negligible bias for $\gamma$
      test: |
        SELECT value, own_se, format('Bias up to {:.0f}%', value) AS found,
          (SELECT format('Their means are {:.2f} to {:.2f}.', min(mean), max(mean))
           FROM errors WHERE rates = 'common' AND parameter = 'gamma' AND proposed) AS note
        FROM statements WHERE statement = 'common_new_bias'
      scale: 1
      below: 5%
      post_hoc: true
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'common_new_bias'}
      says: When all households face one interest rate, both new estimators recover risk aversion
      main: 5
      paper: "{{printed:table1.GMM-D.mean.gamma15}}, for a true 4"
      <<: &one_path
        finding: With one short path of interest rates, no estimator recovers risk aversion
        if_differs: >-
          We tried removing the noise: in 15 years GMM-LN's median is then
          {{SELECT format('{:.1f}, against a true {:.1f}', median, truth) FROM noise
          WHERE rates = 'common' AND nu = 0 AND parameter = 'gamma' AND estimator = 'GMM-LN'}}. With a rate for each household it is
          {{ours:table2.GMM-LN.median.gamma15}}, noise and all.
    - label: EGMM is biased for $\beta$, and GMM-LN and GMM-D are not (within 0.01)
      test: SELECT value, own_se FROM statements WHERE statement = 'common_beta'
      below: 0.01
      post_hoc: true
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'common_beta'}
      evidence: false
      note: &repeats The number is the new estimators' largest bias. This repeats the first three main claims.
      <<: *far_roots
    - label: GMM-D's $\gamma$ is more dispersed than GMM-LN's
      test: SELECT value, own_se FROM statements WHERE statement = 'common_dispersion'
      above: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'common_dispersion'}
      note: The number is the smaller ratio of their standard deviations.

- id: household
  exhibit: Section 3, Table 2
  title: Statements about rates that vary across households
  basis: assumed
  claims:
    - label: GMM-LN estimates $\gamma$ better than AGMM and EGMM
      test: |
        SELECT value, own_se, format('RMSE ratio up to {:.3g}', value) AS found
        FROM statements WHERE statement = 'household_ln'
      below: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'household_ln'}
      says: When interest rates vary across households, GMM-LN estimates risk aversion better than the usual estimators
      main: 4
    - label: GMM-D estimates $\gamma$ better than AGMM and EGMM
      test: SELECT value, own_se FROM statements WHERE statement = 'household_d'
      below: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'household_d'}
      note: &ratio The number is the largest ratio of their RMSEs.
      <<: &dispersed
        finding: The new estimators do less well for risk aversion than the paper says
        if_differs: >-
          With household rates and 15 years, the s.d. of GMM-D's $\gamma$ is printed as {{printed:table2.GMM-D.sd.gamma15}}. Ours is
          {{SELECT format('{:.2f}, or {:.2f} with our screen of roots and {:.2f} by a local search from the truth', ours, screened, from_truth)
          FROM cells WHERE rates = 'household' AND estimator = 'GMM-D' AND statistic = 'sd' AND cell = 'gamma15'}}.
    - label: GMM-LN and GMM-D capture $\gamma$ fairly well (means within 5%)
      test: SELECT value, own_se FROM statements WHERE statement = 'household_new_bias'
      scale: 1
      below: 5%
      post_hoc: true
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'household_new_bias'}
      note: The number is the largest bias, in percent.
      <<: *dispersed
    - label: The means of AGMM's and EGMM's $\gamma$ are biased upward
      test: SELECT value, own_se FROM statements WHERE statement = 'household_old_bias'
      above: 2
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'household_old_bias'}
      note: *significant
    - label: AGMM and EGMM improve as the panel lengthens
      test: SELECT value, own_se FROM statements WHERE statement = 'household_improve'
      below: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'household_improve'}
      note: *lengthens
      <<: *far_roots
    - label: Their medians are very close to the true $\gamma$, and closer than those of GMM-LN and GMM-D
      test: SELECT value, own_se FROM statements WHERE statement = 'household_medians'
      scale: 1
      below: 5%
      post_hoc: true
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'household_medians'}
      note: The number is their largest gap from the truth, in percent.
      <<: *far_roots
    - label: GMM-LN and GMM-D capture $\beta$ (within 0.01), and EGMM does not
      test: SELECT value, own_se FROM statements WHERE statement = 'household_beta'
      below: 0.01
      post_hoc: true
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'household_beta'}
      evidence: false
      note: *repeats
      <<: *far_roots

- id: overall
  exhibit: Section 3, summary
  title: Statements about both experiments, repeated in the abstract and conclusion
  basis: assumed
  claims:
    - label: Ignoring noise biases $\beta$ down, and a longer panel does not cure it
      test: |
        SELECT value, own_se, format('Least bias {:.3g}', value) AS found,
          (SELECT format('Its medians are {:.2f} to {:.2f}.', min(median), max(median))
           FROM errors WHERE estimator = 'EGMM' AND parameter = 'beta') AS note
        FROM statements WHERE statement = 'egmm_beta'
      below: -0.01
      post_hoc: true
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'egmm_beta'}
      says: Ignoring measurement error biases the discount factor down, however long the panel
      main: 1
      paper: "{{printed:table2.EGMM.median.beta15}}, for a true 0.95"
      note: The number is the least severe bias of EGMM's mean or median in the four designs.
    - label: EGMM's bias is less severe in $\gamma$ than in $\beta$ (as a share of the truth)
      test: SELECT value, own_se FROM statements WHERE statement = 'severity'
      below: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'severity'}
      note: The number is the largest ratio of the two. The paper gives no measure, and the verdict depends on ours.
      if_differs: >-
        We also tried measuring each bias in standard deviations of its estimate, which gives up to
        {{SELECT string_agg(format('{:.2f} for {}', most, parameter), ' and ' ORDER BY parameter DESC)
        FROM (SELECT parameter, max(abs(bias) / sd) AS most FROM errors WHERE estimator = 'EGMM' GROUP BY parameter)}}.
    - label: With common rates, AGMM's and EGMM's bias in $\gamma$ shrinks as the panel lengthens
      test: SELECT value, own_se FROM statements WHERE statement = 'common_bias_shrinks'
      below: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'common_bias_shrinks'}
      note: The number is the larger ratio of the bias in 25 years to that in 15.
      <<: *far_roots
    - label: With 15 years, AGMM and EGMM give almost the same $\gamma$ (in medians)
      test: SELECT value, own_se FROM statements WHERE statement = 'same_gamma'
      scale: 1
      below: 5%
      post_hoc: true
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'same_gamma'}
      note: The number is the larger gap, as a percent of the truth. EGMM has no root in some panels, so the two medians are over different ones.
      <<: *far_roots
    - label: AGMM beats EGMM only in long panels, so not with 15 years
      test: SELECT value, own_se FROM statements WHERE statement = 'agmm_short'
      above: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'agmm_short'}
      note: The number is the smaller ratio of AGMM's RMSE to EGMM's.
      <<: *far_roots
    - label: In short panels both new estimators beat EGMM for $\beta$
      test: SELECT value, own_se FROM statements WHERE statement = 'short_beta'
      below: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'short_beta'}
      note: *ratio
      <<: *far_roots
    - label: In short panels both beat AGMM and EGMM for $\gamma$
      test: |
        SELECT value, own_se, format('RMSE ratio up to {:.3g}', value) AS found,
          (SELECT 'It fails for ' || string_agg(DISTINCT new.estimator, ' and ' ORDER BY new.estimator) || '.'
           FROM errors new JOIN errors old USING (rates, years, parameter)
           WHERE years = 15 AND parameter = 'gamma' AND new.proposed AND NOT old.proposed AND new.rmse >= old.rmse) AS note
        FROM statements WHERE statement = 'short_gamma'
      below: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'short_gamma'}
      says: In short panels, both new estimators beat the usual ones for risk aversion
      main: 6
      <<: *dispersed
    - label: The new estimators' advantage is greater with common rates
      test: SELECT value, own_se FROM statements WHERE statement = 'advantage'
      below: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'advantage'}
      note: The number is their mean RMSE for $\gamma$ relative to the other two, with common rates over that with household rates.
      <<: *one_path
    - label: GMM-LN does better than GMM-D when errors are lognormal
      test: SELECT value, own_se FROM statements WHERE statement = 'ln_against_d'
      below: 1
      beside: {With our screen (fitted): SELECT screened FROM statements WHERE statement = 'ln_against_d'}
      note: *ratio

- id: psid
  exhibit: Sections 1, 4 and 5
  title: Results from the PSID stated in the text
  basis: assumed
  finding: Our PSID sample does not give the paper's estimates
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
      says: Food spending in the PSID gives a risk aversion of about 1.5
      main: 7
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
