-- Least squares of m on its lag, and then on its lag and the year, from their covariances.
WITH sample AS (
  SELECT year, ltv AS m, lag(ltv) OVER (ORDER BY year) AS lagged
  FROM original_ltv WHERE year BETWEEN 1963 AND 2003
), sums AS (
  SELECT count(*) AS n, regr_syy(m, lagged) AS mm, regr_sxx(m, lagged) AS ll, regr_sxx(m, year) AS tt,
         regr_sxy(m, lagged) AS ml, regr_sxy(m, year) AS mt, regr_sxy(lagged, year) AS lt
  FROM sample WHERE lagged IS NOT NULL
), fits AS (
  SELECT ml / ll AS persistence,
         sqrt((mm - ml * ml / ll) / (n - 2)) AS shock_sd,
         (ml * tt - mt * lt) / (ll * tt - lt * lt) AS persistence_with_trend,
         (mt * ll - ml * lt) / (ll * tt - lt * lt) AS trend,
         n - 3 AS freedom,
         trend / sqrt((mm - persistence_with_trend * ml - trend * mt) / freedom * ll / (ll * tt - lt * lt)) AS trend_t
  FROM sums
)
SELECT * EXCLUDE (freedom),
       -- Student's density, integrated from 0 to |t| by the midpoint rule.
       greatest(0, 1 - 2 * abs(trend_t) * gamma((freedom + 1) / 2) / gamma(freedom / 2) / sqrt(freedom * pi())
         * list_avg([pow(1 + pow(trend_t * (k + 0.5) / 1000, 2) / freedom, -(freedom + 1) / 2) FOR k IN range(1000)])
       ) AS trend_p,
       (SELECT arg_max(m, year) / arg_min(m, year) - 1 FROM sample) AS rise
FROM fits
