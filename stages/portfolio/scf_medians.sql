-- Medians among holders. The Chartbook pools the implicates and uses the SCF's brackets. The
-- authors group their own income by Table 1's cut-offs, and average over the implicates.
WITH ranked AS (
  SELECT 'chartbook' AS source, 0 AS draw, reported_bracket AS income_group,
         reported_income AS income, assets, stocks, business, has_business, wgt
  FROM scf_households
  UNION ALL
  SELECT 'authors', implicate, bracket(income, $cutoffs),
         income, assets, stocks, business, has_business, wgt
  FROM scf_households
), medians AS (
  SELECT source, draw, coalesce(income_group, 0) AS bracket,
         weighted_median(income, wgt) AS income,
         weighted_median(CASE WHEN assets > 0 THEN assets END, wgt) AS assets,
         weighted_median(CASE WHEN stocks > 0 THEN stocks END, wgt) AS stocks,
         weighted_median(CASE WHEN has_business THEN business END, wgt) AS business,
         weighted_quantile(CASE WHEN stocks > 0 THEN stocks END, wgt, 0.45) AS stocks_p45,
         weighted_quantile(CASE WHEN stocks > 0 THEN stocks END, wgt, 0.55) AS stocks_p55,
         weighted_quantile(CASE WHEN has_business THEN business END, wgt, 0.45) AS business_p45,
         weighted_quantile(CASE WHEN has_business THEN business END, wgt, 0.55) AS business_p55
  FROM ranked GROUP BY source, draw, ROLLUP (income_group)
)
SELECT source, bracket, avg(COLUMNS(* EXCLUDE (source, draw, bracket)))
FROM medians GROUP BY source, bracket ORDER BY source, bracket
