-- One row a printed cell. `ours` is judged. The columns after `se` are the same statistic under other
-- rules, and `less_noise` is from the smaller experiment at the share of noise that the paper states.
WITH solved AS (
  UNPIVOT (SELECT rates, estimator, parameter, years, mean, mean_se, median, median_se, sd, sd_se
           FROM monte_carlo)
  ON (mean, mean_se) AS mean, (median, median_se) AS median, (sd, sd_se) AS sd
  INTO NAME statistic VALUE ours, se
), by_rule AS (
  UNPIVOT (SELECT rule, rates, estimator, parameter, years,
                  avg(estimate) AS mean, median(estimate) AS median, stddev(estimate) AS sd
           FROM estimates GROUP BY ALL
           UNION ALL
           SELECT 'less_noise', rates, estimator, parameter, years, mean, median, sd
           FROM noise WHERE nu = 0.00075)
  ON mean, median, sd
  INTO NAME statistic VALUE value
), others AS (
  PIVOT by_rule
  ON rule IN ('untrimmed' AS undiscarded, 'screened', 'from_truth', 'known_gamma', 'one_step', 'less_noise')
  USING any_value(value)
)
SELECT rates, estimator, statistic, parameter || years AS cell, ours, se,
       undiscarded, screened, from_truth, known_gamma, one_step, less_noise
FROM solved JOIN others USING (rates, estimator, parameter, years, statistic)
ORDER BY ALL
