# What the text says about the model. Where it names no case, we take costs of 3%.

- id: numbers
  exhibit: Sections 5 and 6
  title: Numbers stated in the text
  if_differs: It follows from Tables 4 and 5, which differ for a cause unknown.
  claims:
    - id: least_saving
      label: Precautionary saving at costs of 1% without borrowing, percent
      printed: 7.8
      ours: &least SELECT 100 * precautionary_saving FROM solved WHERE borrowing = 'none' AND cost_percent = 1
    - id: most_saving
      label: Precautionary saving at costs of 5% without borrowing, percent
      printed: 17.5
      ours: &most SELECT 100 * precautionary_saving FROM solved WHERE borrowing = 'none' AND cost_percent = 5
    - id: range_from
      label: Least precautionary saving, percent (conclusion)
      printed: 7
      ours: *least
    - id: range_to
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
      label: Gini index of financial assets (abstract)
      printed: .71
      ours: &gini SELECT gini_financial FROM solved WHERE borrowing = 'natural' AND cost_percent = 3
    - id: financial_gini_rounded
      label: Gini index of financial assets (conclusion)
      printed: .7
      ours: *gini
    - id: wealth_gini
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
      if_differs: >-
        The paper gives no calibration for this figure, which probably comes from earlier work with less
        risk. Ours is its own economy with $\alpha = 1$.

- id: saving
  exhibit: Sections 1, 5 and 6
  title: Statements about saving
  claims:
    - id: rises_with_costs
      label: Precautionary saving rises with transaction costs, from a liquid house upward
      test: |
        SELECT bool_and(rises), 'We require it at every step from 0 to 15%, under both limits.' AS note
        FROM (SELECT list(capital ORDER BY cost) = list(capital ORDER BY capital) AS rises
              FROM cost_sweep GROUP BY borrowing)
    - id: threshold
      label: The rise of saving with costs has an upper threshold
      test: |
        SELECT max(capital) / min(capital) < 1.001,
               format('Without borrowing it stops at {:.1f}%, once nobody moves.', 100 * max(precautionary_saving)) AS note
        FROM prohibitive
      basis: assumed
      note: The paper does not give the threshold. We require that capital move by under 0.1% as the two costs together go from 60% to 80%.
    - id: positive
      label: Capital is well above its level without risk
      test: SELECT min(precautionary_saving) > 0.05, 'We require 5%.' AS note FROM solved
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
        SELECT min(percent) > 0 AND max(percent) < 2 * min(percent),
               format('From costs of 1% to 5% without borrowing, financial assets change by {:+.0f}% in their lowest quintile and {:+.0f}% in the highest.',
                      arg_min(percent, bracket), arg_max(percent, bracket)) AS note
        FROM change
      if_differs: We require every quintile to gain, and none twice as much as another. We compare equilibria, in which the interest rate falls.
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
      if_differs: We require a dip under both limits, for $\alpha$ from .3 to 1.
    - id: larger_effect
      label: Risk raises saving more here than in the model without housing
      test: |
        SELECT bool_and(housing.capital > aiyagari.capital),
               string_agg(format('{}, {:.0f}% against {:.0f}%.', regime, 100 * housing.precautionary_saving,
                                 100 * aiyagari.precautionary_saving), ' ' ORDER BY borrowing DESC) AS note
        FROM solved housing JOIN alpha_sweep aiyagari USING (borrowing) JOIN limits USING (borrowing)
        WHERE housing.cost_percent = 3 AND aiyagari.alpha = 1
      if_differs: We hold the income risk fixed. A likely cause is that a house is itself a buffer.
    - id: lower_rate
      label: A more important durable pushes down the interest rate
      test: |
        SELECT bool_and(low < high),
               string_agg(format('{}, r goes from {:.1f}% to {:.1f}%.', regime, 100 * high, 100 * low),
                          ' ' ORDER BY borrowing DESC) AS note
        FROM (SELECT borrowing, arg_min(r, alpha) AS low, arg_max(r, alpha) AS high FROM alpha_sweep GROUP BY borrowing)
        JOIN limits USING (borrowing)
      if_differs: As $\alpha$ falls from 1 to .3, households hold less capital, not more.
    - id: inaction
      label: Higher costs make households move less often
      test: |
        SELECT bool_and(falls)
        FROM (SELECT list(adjusters ORDER BY cost) = list(adjusters ORDER BY adjusters DESC) AS falls
              FROM cost_sweep GROUP BY borrowing)
    - id: volatility
      label: Costs make nondurable consumption more volatile
      test: |
        SELECT bool_and(costly.consumption_cv > liquid.consumption_cv),
               string_agg(format('{}, its coefficient of variation goes from {:.3f} to {:.3f}.', regime,
                                 liquid.consumption_cv, costly.consumption_cv), ' ' ORDER BY borrowing DESC) AS note
        FROM cost_sweep liquid JOIN cost_sweep costly USING (borrowing) JOIN limits USING (borrowing)
        WHERE liquid.cost = 0 AND costly.cost = 0.03
      basis: assumed
      if_differs: We compare no costs with 3%, in equilibrium and across households. The paper names no measure.
    - id: impatience
      label: With a lower $\beta$, households move less often (Section 4)
      test: |
        SELECT impatient.adjusters < baseline.adjusters,
               format('With beta lower by .05, {:.1f}% move each year, against {:.1f}%.', 100 * impatient.adjusters,
                      100 * baseline.adjusters) AS note
        FROM variants impatient, baseline WHERE variant = 'impatient'
      if_differs: We let the interest rate rise to its new equilibrium, and the paper may mean it held fixed.
    - id: constant_ratio
      label: Without costs, the ratio of consumption to housing is constant (Section 4)
      test: |
        SELECT max(consumption / next_housing) / min(consumption / next_housing) < 1.05,
               'Within 5% under the natural limit, for houses from 5 to 25.' AS note
        FROM more_solved_policies WHERE borrowing = 'natural' AND buy_cost = 0 AND next_housing BETWEEN 5 AND 25
      basis: assumed
    - id: welfare
      label: Any household would choose the economy with borrowing
      not_computed: The paper makes no welfare comparison and does not say at which prices or holdings it would be made.

- id: inequality
  exhibit: Sections 1, 5 and 6
  title: Statements about inequality
  claims:
    - id: relative_dispersion
      label: Financial assets are much more unequal than housing
      test: SELECT min(gini_financial / gini_housing) > 2, 'We require twice the Gini index.' AS note FROM solved
    - id: modest
      label: Costs have only a modest effect on the Gini index of wealth
      test: |
        SELECT max(change) < 0.05, format('From costs of 1% to 5% it moves by at most {:.3f}; we allow .05.', max(change)) AS note
        FROM (SELECT max(gini_wealth) - min(gini_wealth) AS change FROM solved GROUP BY borrowing)
    - id: gini_rises
      label: Costs raise the Gini index of wealth
      test: |
        SELECT min(gini_wealth) > 0,
               string_agg(format('{} it is {:+.1f}%.', regime, gini_wealth), ' ' ORDER BY borrowing DESC) AS note
        FROM sensitivity JOIN limits USING (borrowing)
      if_differs: The cause is unknown, as for Tables 4 and 5.
    - id: borrowing_spreads
      label: Borrowing sharply raises the Gini index of financial assets
      test: |
        SELECT min(loose.gini_financial - tight.gini_financial) > 0.1, 'We require a rise of .1.' AS note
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
      test: |
        SELECT abs(weighted / gini_wealth - 1) < 0.05, format('The sum is {:.3f} and the index {:.3f}.', weighted, gini_wealth) AS note
        FROM (SELECT gini_wealth, housing_share * gini_housing + (1 - housing_share) * gini_financial AS weighted FROM baseline)
      if_differs: The sum is an upper bound, reached only if both assets rank households alike.
    - id: share_unchanged
      label: Borrowing leaves housing's share of wealth essentially unchanged
      test: |
        SELECT max(ratio) < 1.05, 'We allow 5%.' AS note
        FROM (SELECT max(housing_share) / min(housing_share) AS ratio FROM solved GROUP BY cost_percent)
    - id: mean_share
      label: Housing's share of wealth is close to the data's on average
      test: |
        SELECT abs(housing_share / target - 1) < 0.05, format('{:.2f} against {:.2f}; we allow 5%.', housing_share, target) AS note
        FROM baseline, scf_targets WHERE statistic = 'mean'
      basis: fitted
    - id: median_share
      label: The median household's housing share matches the data's (abstract)
      test: |
        SELECT min(abs(median_housing_share / target - 1)) < 0.05,
               format('{:.2f} to {:.2f} in the model, against {:.2f}.', min(median_housing_share), max(median_housing_share), max(target)) AS note
        FROM solved, scf_targets WHERE statistic = 'median'
      basis: fitted
      if_differs: The paper's target of .7 is the data's ratio of means, not its median.
    - id: short_of_data
      label: Wealth is less unequal than in the data
      test: |
        SELECT max(gini_wealth) < max(value)
        FROM solved, scf_shares WHERE variable = 'wealth' AND sample = 'sub' AND statistic = 'gini'
      basis: fitted
    - id: close_to_data
      label: The Gini index of financial assets is very close to the sub-sample's
      test: |
        SELECT abs(gini_financial / value - 1) < 0.1, format('{:.2f} against {:.2f}; we allow 10%.', gini_financial, value) AS note
        FROM solved, scf_shares
        WHERE borrowing = 'natural' AND cost_percent = 3 AND variable = 'financial' AND sample = 'sub' AND statistic = 'gini'
      basis: fitted
      if_differs: The paper points to Table 3, which has that index only for total wealth and housing.
