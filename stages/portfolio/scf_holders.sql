-- Table 6's stock share, split into the percent who hold any stock and the share among those who do.
-- `ranking` is income, as in Table 6; assets; or income among the stockholders alone.
WITH adults AS (
  SELECT wgt, income / sqrt_scale(persons) AS income, assets / sqrt_scale(persons) AS assets,
         stocks > 0 AS holder, CASE WHEN assets > 0 THEN 100 * stocks / assets ELSE 0 END AS stocks
  FROM scf_households
), ranked AS (
  SELECT 'income' AS ranking, *, weighted_group(round(income, 3), wgt, $percentiles) AS bracket FROM adults
  UNION ALL SELECT 'assets', *, weighted_group(round(assets, 3), wgt, $percentiles) FROM adults
  UNION ALL SELECT 'holders', *, weighted_group(round(income, 3), wgt, $percentiles) FROM adults WHERE holder
)
SELECT ranking, bracket, weighted_mean(stocks, wgt) AS stocks, 100 * weighted_mean(holder, wgt) AS holders,
       weighted_mean(CASE WHEN holder THEN stocks END, wgt) AS holders_stocks,
       weighted_mean(CASE WHEN holder THEN assets END, wgt) AS holders_assets,
       weighted_mean(CASE WHEN holder THEN income END, wgt) AS holders_income
FROM ranked GROUP BY ranking, bracket ORDER BY ranking, bracket
