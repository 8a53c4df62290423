-- One row for each cell of Tables 4 and 5, in the paper's units.
WITH wide AS (
  SELECT borrowing, cost_percent, capital, housing, housing_share, 1 + r AS gross_r,
         gini_housing, gini_financial, gini_wealth, 100 * precautionary_saving AS saving
  FROM solved
),
long AS (
  UNPIVOT wide ON COLUMNS(* EXCLUDE (borrowing, cost_percent)) INTO NAME statistic VALUE ours
)
SELECT borrowing, 'stocks' AS variable, cost_percent, statistic, ours FROM long
UNION ALL
SELECT borrowing, substr(statistic, 6), cost_percent, 'gini', ours FROM long WHERE statistic LIKE 'gini%'
UNION ALL
SELECT borrowing, variable, cost_percent, bracket, share FROM shares
ORDER BY ALL
