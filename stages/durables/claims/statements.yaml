# What the text says about the model. Where it names no case, we take costs of 3%.

- id: numbers
  exhibit: Sections 5 and 6
  title: Numbers stated in the text
  finding: &tables The model's Tables 4 and 5 do not reproduce
  if_differs: The numbers of the text follow from those tables.
  claims:
    - id: least_saving
      evidence: false
      note: It repeats a cell of Table 4.
      label: Precautionary saving at costs of 1% without borrowing, percent
      printed: 7.8
      ours: &least SELECT 100 * precautionary_saving FROM solved WHERE borrowing = 'none' AND cost_percent = 1
    - id: most_saving
      evidence: false
      note: It repeats a cell of Table 4.
      label: Precautionary saving at costs of 5% without borrowing, percent
      printed: 17.5
      ours: &most SELECT 100 * precautionary_saving FROM solved WHERE borrowing = 'none' AND cost_percent = 5
    - id: range_from
      evidence: false
      note: It repeats a cell of Table 4.
      label: Least precautionary saving, percent (conclusion)
      printed: 7
      ours: *least
    - id: range_to
      evidence: false
      note: It repeats a cell of Table 4.
      label: Most precautionary saving, percent (conclusion)
      printed: 17
      ours: *most
    - id: capital_rise
      label: Rise in capital from costs of 1% to 5%, percent
      printed: 9
      ours: SELECT capital FROM sensitivity WHERE borrowing = 'none'
    - id: wealth_gini_rise
      label: Rise in the Gini index of wealth from costs of 1% to 5%, percent
      printed: 1.6
      ours: SELECT gini_wealth FROM sensitivity WHERE borrowing = 'none'
      note: Table 4 itself gives 3.0.
    - id: housing_gini_rise
      label: Rise in the Gini index of housing from costs of 1% to 5%, percent
      printed: 2.7
      ours: SELECT gini_housing FROM sensitivity WHERE borrowing = 'none'
      note: Table 4 itself gives 7.3.
    - id: borrowers
      label: Households with negative assets under the natural limit, percent
      printed: 40
      ours: SELECT 100 * borrowers FROM solved WHERE borrowing = 'natural' AND cost_percent = 3
    - id: financial_gini
      evidence: false
      note: It repeats a cell of Table 5.
      label: Gini index of financial assets (abstract)
      printed: .71
      ours: &gini SELECT gini_financial FROM solved WHERE borrowing = 'natural' AND cost_percent = 3
    - id: financial_gini_rounded
      evidence: false
      note: It repeats a cell of Table 5.
      label: Gini index of financial assets (conclusion)
      printed: .7
      ours: *gini
    - id: wealth_gini
      evidence: false
      note: It repeats a cell of Table 5.
      label: Gini index of total wealth (abstract)
      printed: .37
      ours: SELECT gini_wealth FROM solved WHERE borrowing = 'natural' AND cost_percent = 3
    - id: aiyagari
      label: Precautionary saving in a pure Aiyagari model, percent
      printed: 3
      ours: SELECT 100 * precautionary_saving FROM alpha_sweep WHERE borrowing = 'none' AND alpha = 1
      beside:
        Natural limit: SELECT 100 * precautionary_saving FROM alpha_sweep WHERE borrowing = 'natural' AND alpha = 1
      basis: assumed
      evidence: false
      finding: The paper's figure for Aiyagari's economy is for another calibration
      if_differs: >-
        The paper gives no calibration for this figure, which probably comes from earlier work with less
        risk. Ours is its own economy with $\alpha = 1$.

- id: saving
  exhibit: Sections 1, 5 and 6
  title: Statements about saving
  claims:
    - id: rises_with_costs
      label: Precautionary saving rises with transaction costs, from a liquid house upward
      main: 1
      says: Precautionary saving rises with the cost of moving house
      paper: "{{printed:table4_stocks.1.saving}} to {{printed:table4_stocks.5.saving}}"
      # A step must exceed the solver's own tolerance.
      test: |
        SELECT bool_and(capital > 1.0002 * before),
               format('{:.1f}% to {:.1f}%', 100 * max(precautionary_saving) FILTER (borrowing = 'none' AND cost = 0.01),
                      100 * max(precautionary_saving) FILTER (borrowing = 'none' AND cost = 0.05)) AS found,
               format('The figures are for costs of 1% and 5% without borrowing. We require a rise at every step up to {:g}%, under both limits.',
                      100 * max(cost)) AS note
        FROM (SELECT *, lag(capital) OVER (PARTITION BY borrowing ORDER BY cost) AS before FROM cost_sweep)
    - id: threshold
      label: The rise of saving with costs has an upper threshold
      test: |
        SELECT 100 * (max(capital) / min(capital) - 1),
               format('Without borrowing, saving is {:.1f}% there.', 100 * max(precautionary_saving)) AS note
        FROM prohibitive
      below: 0.1
      post_hoc: true
      basis: assumed
      evidence: false
      note: >-
        We measure the percent change in capital as the two costs together go from 60% to 80%. The paper does not give
        the threshold, and at some cost nobody can move, so this could not fail.
    - id: positive
      label: Capital is well above its level without risk (least excess in the two tables, percent)
      test: SELECT 100 * min(precautionary_saving) FROM solved
      above: 5
      post_hoc: true
    - id: borrowing_lowers
      label: Borrowing lowers precautionary saving
      test: |
        SELECT bool_and(least = 'natural') FROM (SELECT arg_min(borrowing, capital) AS least FROM solved GROUP BY cost_percent)
      note: In the printed tables it does so only at costs of 5%.
    - id: more_severe
      label: Costs matter more when households cannot borrow
      test: SELECT arg_max(borrowing, capital) = 'none' FROM sensitivity
    - id: all_levels
      label: Costs raise saving at all levels of wealth, in near proportion to it
      test: |
        WITH change AS (
          SELECT bracket, 100 * (arg_max(mean, cost_percent) / arg_min(mean, cost_percent) - 1) AS percent
          FROM solved_shares WHERE borrowing = 'none' AND variable = 'financial' AND bracket LIKE 'q_' GROUP BY bracket)
        SELECT CASE WHEN min(percent) > 0 THEN max(percent) / min(percent) ELSE 'inf'::DOUBLE END,
               format('From costs of 1% to 5% without borrowing, financial assets change by {:+.0f}% in their lowest quintile and {:+.0f}% in the highest.',
                      arg_min(percent, bracket), arg_max(percent, bracket)) AS note
        FROM change
      below: 2
      post_hoc: true
      note: We measure the largest percent gain of a quintile over the smallest.
      if_differs: >-
        We compare equilibria, in which the interest rate moves. We also tried holding it fixed, and the quintiles then change by
        {{SELECT format('{:+.0f}% to {:+.0f}%', min(percent), max(percent))
          FROM (SELECT 100 * (arg_max(mean, buy_cost) / arg_min(mean, buy_cost) - 1) AS percent FROM at_fixed_rate_shares
                WHERE variant <> 'impatient' AND variable = 'financial' AND bracket LIKE 'q_' GROUP BY bracket)}}.
    - id: u_shape
      label: In general, saving is U-shaped in the durable's share
      test: |
        WITH shape AS (
          SELECT borrowing, arg_min(alpha, capital) AS lowest_at,
                 arg_min(alpha, capital) NOT IN (min(alpha), max(alpha)) AS dips,
                 100 * (arg_min(precautionary_saving, alpha) - min(precautionary_saving)) AS left_arm,
                 100 * (arg_max(precautionary_saving, alpha) - min(precautionary_saving)) AS right_arm
          FROM alpha_sweep GROUP BY borrowing)
        SELECT bool_and(dips),
               string_agg(format('{} it is least at an alpha of {}, with arms of {:.1f} and {:.1f} points.',
                                 regime, lowest_at, left_arm, right_arm), ' ' ORDER BY borrowing DESC) AS note
        FROM shape JOIN limits USING (borrowing)
      note: We require a dip under both limits.
      finding: &housing Housing does not raise precautionary saving
      if_differs: &curvature >-
        We hold income risk fixed, and tested two causes. A house lowers the curvature of utility in nondurables: with that
        curvature and no house, saving is {{SELECT round(100 * precautionary_saving)::INTEGER FROM same_curvature}}%.
        And a house can be sold in bad times: where costs rule that out, saving is
        {{SELECT round(100 * max(precautionary_saving))::INTEGER FROM prohibitive}}%, against
        {{SELECT round(100 * precautionary_saving)::INTEGER FROM baseline}}% in the base case.
    - id: larger_effect
      label: Risk raises saving more here than in the model without housing
      main: 5
      says: Risk raises saving more with houses than without them
      paper: "{{printed:numbers.range_from}}% to {{printed:numbers.range_to}}% against {{printed:numbers.aiyagari}}%"
      test: |
        SELECT bool_and(housing.capital > 1.0002 * aiyagari.capital) FILTER (borrowing = 'none'),
               max(format('{:.0f}% against {:.0f}%', 100 * housing.precautionary_saving, 100 * aiyagari.precautionary_saving))
                 FILTER (borrowing = 'none') AS found,
               max(format('With the natural limit, {:.0f}% against {:.0f}%.', 100 * housing.precautionary_saving,
                          100 * aiyagari.precautionary_saving)) FILTER (borrowing = 'natural') AS note
        FROM solved housing JOIN alpha_sweep aiyagari USING (borrowing)
        WHERE housing.cost_percent = 3 AND aiyagari.alpha = 1
      note: We judge it without borrowing, as the paper does. Its figure without houses is for another calibration.
      finding: *housing
      if_differs: *curvature
    - id: lower_rate
      label: A more important durable pushes down the interest rate
      test: |
        SELECT bool_and(low < high),
               string_agg(format('{}, r goes from {:.1f}% to {:.1f}% as alpha falls from {:g} to {:g}.', regime,
                                 100 * high, 100 * low, most::DOUBLE, least::DOUBLE), ' ' ORDER BY borrowing DESC) AS note
        FROM (SELECT borrowing, arg_min(r, alpha) AS low, arg_max(r, alpha) AS high, min(alpha) AS least, max(alpha) AS most
              FROM alpha_sweep GROUP BY borrowing)
        JOIN limits USING (borrowing)
      finding: *housing
      if_differs: *curvature
    - id: inaction
      label: Higher costs make households move less often
      test: |
        SELECT bool_and(falls)
        FROM (SELECT list(adjusters ORDER BY cost) = list(adjusters ORDER BY adjusters DESC) AS falls
              FROM cost_sweep GROUP BY borrowing)
    - id: volatility
      label: Costs make nondurable consumption more volatile
      main: 2
      says: Moving costs make nondurable consumption more volatile
      test: |
        SELECT bool_and(costly.consumption_growth_sd > 1.001 * liquid.consumption_growth_sd),
               max(format('{:.3f} to {:.3f}', liquid.consumption_growth_sd, costly.consumption_growth_sd))
                 FILTER (borrowing = 'none') AS found,
               max(format('With the natural limit, {:.3f} to {:.3f}.', liquid.consumption_growth_sd,
                          costly.consumption_growth_sd)) FILTER (borrowing = 'natural') AS note
        FROM cost_sweep liquid JOIN cost_sweep costly USING (borrowing)
        WHERE liquid.cost = 0 AND costly.cost = 0.03
      basis: assumed
      note: The paper names no measure. Ours is the s.d. of a household's change in log consumption, with no costs and at 3%.
      if_differs: We did not look for a cause.
    - id: impatience
      label: With a lower $\beta$, households move less often (Section 4)
      test: |
        SELECT impatient.adjusters < baseline.adjusters,
               format('With beta lower by .05, {:.1f}% move each year, against {:.1f}%.', 100 * impatient.adjusters,
                      100 * baseline.adjusters) AS note
        FROM variants impatient, baseline WHERE variant = 'impatient'
      if_differs: >-
        We let the interest rate rise to its new equilibrium. We also tried holding it fixed, and then
        {{SELECT format('{:.1f}%', 100 * adjusters) FROM at_fixed_rate WHERE variant = 'impatient'}} move.
    - id: constant_ratio
      label: Without costs, the ratio of consumption to housing is constant (Section 4)
      test: |
        SELECT 100 * (max(consumption / next_housing) / min(consumption / next_housing) - 1)
        FROM more_solved_policies WHERE borrowing = 'natural' AND buy_cost = 0 AND next_housing BETWEEN 5 AND 25
      below: 5
      post_hoc: true
      basis: assumed
      note: We measure its range in percent, under the natural limit and for houses from 5 to 25.
    - id: welfare
      label: Any household would choose the economy with borrowing
      not_computed: The paper makes no welfare comparison and does not say at which prices or holdings it would be made.

- id: inequality
  exhibit: Sections 1, 5 and 6
  title: Statements about inequality
  claims:
    - id: relative_dispersion
      label: Financial assets are much more unequal than housing
      main: 3
      says: Financial assets are much more unequal than houses (ratio of Gini indices)
      paper: "{{printed:table4.financial.3.gini}} against {{printed:table4.housing.3.gini}}"
      test: SELECT min(gini_financial / gini_housing) FROM solved
      above: 2
      post_hoc: true
      if_differs: We take the least ratio in the two tables.
    - id: modest
      label: Costs have only a modest effect on the Gini index of wealth (largest change from costs of 1% to 5%)
      below: 0.05
      post_hoc: true
      test: |
        SELECT max(change)
        FROM (SELECT max(gini_wealth) - min(gini_wealth) AS change FROM solved GROUP BY borrowing)
    - id: gini_rises
      label: Costs raise the Gini index of wealth
      test: |
        SELECT min(gini_wealth) > 0,
               string_agg(format('{} it is {:+.1f}%.', regime, gini_wealth), ' ' ORDER BY borrowing DESC) AS note
        FROM sensitivity JOIN limits USING (borrowing)
      finding: *tables
      if_differs: >-
        With the persistent income that comes nearest to Table 4, costs change the index by
        {{SELECT format('{:+.1f}%', 100 * (arg_max(gini_wealth, cost_percent) / arg_min(gini_wealth, cost_percent) - 1)) FROM persistent_none}}.
    - id: borrowing_spreads
      label: Borrowing sharply raises the Gini index of financial assets (least rise)
      above: 0.1
      post_hoc: true
      test: |
        SELECT min(loose.gini_financial - tight.gini_financial)
        FROM solved loose JOIN solved tight USING (cost_percent) WHERE loose.borrowing = 'natural' AND tight.borrowing = 'none'
    - id: richer_and_poorer
      label: With borrowing the rich are richer and the poor poorer
      test: |
        SELECT bool_and((loose.mean > tight.mean) = (bracket = 'q5'))
        FROM solved_shares loose JOIN solved_shares tight USING (cost_percent, variable, bracket)
        WHERE loose.borrowing = 'natural' AND tight.borrowing = 'none' AND variable = 'financial' AND bracket IN ('q1', 'q5')
    - id: over_one_asset
      label: Financial assets are more unequal than in a model with one asset
      test: |
        SELECT bool_and(housing.gini_financial > aiyagari.gini_financial)
        FROM solved housing JOIN alpha_sweep aiyagari USING (borrowing) WHERE housing.cost_percent = 3 AND aiyagari.alpha = 1
    - id: alpha_raises_gini
      label: A higher share of nondurables raises the Gini index of wealth (footnote 9)
      test: |
        SELECT bool_and(rises)
        FROM (SELECT list(gini_wealth ORDER BY alpha) = list(gini_wealth ORDER BY gini_wealth) AS rises
              FROM alpha_sweep GROUP BY borrowing)
    - id: weighted_sum
      label: The Gini index of wealth is the weighted sum of those of housing and financial assets (footnote 9)
      below: 5
      post_hoc: true
      test: |
        SELECT 100 * abs(weighted / gini_wealth - 1), format('We measure the gap in percent: the sum is {:.3f} and the index {:.3f}.', weighted, gini_wealth) AS note
        FROM (SELECT gini_wealth, housing_share * gini_housing + (1 - housing_share) * gini_financial AS weighted FROM baseline)
      if_differs: The sum is an upper bound, reached only if both assets rank households alike.
    - id: share_unchanged
      label: Borrowing leaves housing's share of wealth essentially unchanged (largest change, percent)
      below: 5
      post_hoc: true
      test: |
        SELECT 100 * (max(ratio) - 1)
        FROM (SELECT max(housing_share) / min(housing_share) AS ratio FROM solved GROUP BY cost_percent)
    - id: mean_share
      label: Housing's share of wealth is close to the data's on average (gap, percent)
      below: 5
      post_hoc: true
      evidence: false
      note: The paper chose $\alpha$ to meet this share.
      test: |
        SELECT 100 * abs(housing_share / target - 1), format('It is {:.2f} against {:.2f}.', housing_share, target) AS note
        FROM baseline, scf_targets WHERE statistic = 'mean'
      basis: fitted
    - id: median_share
      label: The median household's housing share matches the data's (abstract; least gap, percent)
      below: 5
      post_hoc: true
      test: |
        SELECT 100 * min(abs(median_housing_share / target - 1)),
               format('{:.2f} to {:.2f} in the model, against {:.2f}.', min(median_housing_share), max(median_housing_share), max(target)) AS note
        FROM solved, scf_targets WHERE statistic = 'median'
      basis: fitted
      finding: The target of .7 is not the survey's median
      if_differs: >-
        The text calls .7 the median, but Table 3 prints a median of {{printed:table3_house.sub.median}} and a ratio of means of
        {{printed:table3_house.sub.mean}}. We find {{ours:table3_house.sub.median}} and {{ours:table3_house.sub.mean}}.
    - id: short_of_data
      label: Wealth is less unequal than in the data
      test: |
        SELECT max(gini_wealth) < max(value)
        FROM solved, scf_shares WHERE variable = 'wealth' AND sample = 'sub' AND statistic = 'gini'
      basis: fitted
    - id: close_to_data
      label: The Gini index of financial assets is very close to the sub-sample's (gap, percent)
      below: 10
      post_hoc: true
      test: |
        SELECT 100 * abs(gini_financial / value - 1), format('It is {:.2f} against {:.2f}.', gini_financial, value) AS note
        FROM solved, scf_shares
        WHERE borrowing = 'natural' AND cost_percent = 3 AND variable = 'financial' AND sample = 'sub' AND statistic = 'gini'
      basis: fitted
      if_differs: >-
        The paper points to Table 3, which has that index only for total wealth and housing. For the sub-sample's total wealth we find
        {{ours:table3.wealth.sub.gini}}, which may be the figure that it means.
