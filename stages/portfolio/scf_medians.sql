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
         weighted_median(CASE WHEN has_business THEN business END, wgt) AS business
  FROM ranked GROUP BY source, draw, ROLLUP (income_group)
)
SELECT source, bracket, avg(income) AS income, avg(assets) AS assets, avg(stocks) AS stocks,
       avg(business) AS business
FROM medians GROUP BY source, bracket ORDER BY source, bracket
