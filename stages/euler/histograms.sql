-- The share of solved replications in each bin, for the short panel, with the empty bins too.
WITH draws AS (
  UNPIVOT (SELECT rates, estimator, gamma_hat AS gamma, beta_hat AS beta
           FROM monte_carlo_draws WHERE years = 15 AND outcome = 'solved')
  ON gamma, beta INTO NAME parameter VALUE estimate
), bins AS (
  SELECT 'gamma' AS parameter, 0.25 + 0.5 * i::DOUBLE AS x, 0.5 AS width FROM range(20) AS t(i)
  UNION ALL
  SELECT 'beta', 0.8 + 0.005 * i::DOUBLE, 0.005 FROM range(41) AS t(i)
)
SELECT rates, parameter, estimator, x,
       100 * avg((estimate >= x - width / 2 AND estimate < x + width / 2)::INTEGER) AS y,
       row_number() OVER (ORDER BY rates, parameter, estimator = 'GMM-D', estimator, x) AS position
FROM draws JOIN bins USING (parameter)
GROUP BY rates, parameter, estimator, x
ORDER BY position
