-- Means for an equivalent adult, within each implicate and then averaged. Shares are means of
-- household ratios, in percent, and 0 for a household without assets.
WITH adults AS (
  SELECT ages, implicate, wgt,
         income / sqrt_scale(persons) AS income,
         assets / sqrt_scale(persons) AS assets,
         CASE WHEN assets > 0 THEN 100 * stocks / assets ELSE 0 END AS stocks,
         CASE WHEN assets > 0 THEN 100 * business / assets ELSE 0 END AS business
  FROM scf_households, (VALUES ('all'), ('working')) AS samples(ages)
  WHERE ages = 'all' OR age BETWEEN $youngest AND $oldest
), ranked AS (
  -- Dozens of records share the income at each cut-off. Ranking by whole dollars keeps them together;
  -- otherwise rounding error in income less withdrawals decides on which side a dozen of them fall.
  SELECT *, weighted_group(round(income, 3), wgt, $percentiles, within := ages) AS bracket FROM adults
), by_implicate AS (
  SELECT ages, bracket, weighted_mean(stocks, wgt) AS stocks, weighted_mean(business, wgt) AS business,
         avg(business) AS business_unweighted, weighted_mean(income, wgt) AS income,
         weighted_mean(assets, wgt) AS assets, avg(stocks) AS stocks_unweighted
  FROM ranked GROUP BY ages, bracket, implicate
), means AS (
  SELECT ages, bracket, avg(COLUMNS(* EXCLUDE (ages, bracket))) FROM by_implicate GROUP BY ages, bracket
)
SELECT means.*, 100 * means.income / means.assets AS income_to_assets, tax_rate,
       means.income * (1 - tax_rate / 100) AS after_tax_income
FROM means JOIN printed_table6 USING (bracket)
ORDER BY ages, bracket
