WITH methods AS (
  SELECT 'continuous' AS timing, 'accurate' AS method, * FROM continuous
  UNION ALL BY NAME SELECT 'continuous' AS timing, 'formula' AS method, * FROM continuous_formula
  UNION ALL BY NAME SELECT 'continuous' AS timing, 'chebyshev' AS method, * FROM chebyshev
  UNION ALL BY NAME SELECT 'discrete' AS timing, 'accurate' AS method, * FROM discrete
  UNION ALL BY NAME SELECT 'discrete' AS timing, 'weaker' AS method, * FROM discrete_weaker
  UNION ALL BY NAME SELECT 'discrete' AS timing, 'projection ' || degree AS method, * FROM projection
)
SELECT timing, method, calibration, rho_ys, as_printed, bracket, after_tax_income AS income,
       100 * share AS share, stocks AS data,
       100 * max(share) FILTER (method = 'accurate')
         OVER (PARTITION BY timing, calibration, rho_ys, bracket) AS accurate,
       100 * saving_rate AS saving_rate, status
FROM methods JOIN printed_table6 USING (bracket)
ORDER BY ALL
