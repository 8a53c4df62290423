WITH results AS (
  SELECT 1 AS n, 'default' AS solution, * FROM baseline
  UNION ALL SELECT 2, 'finer', * FROM finer_grid
  UNION ALL SELECT 3, 'paper', * FROM paper_method
),
diagnostics AS (
  SELECT 1 AS n, * FROM baseline_diagnostics
  UNION ALL SELECT 2, * FROM finer_grid_diagnostics
  UNION ALL SELECT 3, * FROM paper_method_diagnostics
)
SELECT solution,
       format('{:.0f} x {:.0f}', max(value) FILTER (name = 'asset_points'),
              max(value) FILTER (name = 'housing_points')) AS grid,
       capital, housing, r, gini_wealth,
       abs(max(value) FILTER (name = 'market_residual')) AS market_residual,
       abs(max(value) FILTER (name = 'goods_residual')) AS goods_residual
FROM results JOIN diagnostics USING (n)
GROUP BY n, solution, capital, housing, r, gini_wealth
ORDER BY n
