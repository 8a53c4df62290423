-- One row a printed cell. `ours` rests on the solved replications; `undiscarded` also counts
-- spurious roots, and AGMM estimates outside the range of gamma.
WITH solved AS (
  UNPIVOT (SELECT rates, estimator, parameter, years, mean, mean_se, median, median_se, sd, sd_se
           FROM monte_carlo)
  ON (mean, mean_se) AS mean, (median, median_se) AS median, (sd, sd_se) AS sd
  INTO NAME statistic VALUE ours, se
), draws AS (
  UNPIVOT monte_carlo_draws
  ON gamma_hat AS gamma, beta_hat AS beta, nu_hat AS nu
  INTO NAME parameter VALUE estimate
), everything AS (
  UNPIVOT (SELECT rates, estimator, parameter, years,
                  avg(estimate) AS mean, median(estimate) AS median, stddev(estimate) AS sd
           FROM draws GROUP BY ALL)
  ON mean, median, sd
  INTO NAME statistic VALUE undiscarded
)
SELECT rates, estimator, statistic, parameter || years AS cell, ours, se, undiscarded
FROM solved JOIN everything USING (rates, estimator, parameter, years, statistic)
ORDER BY ALL
