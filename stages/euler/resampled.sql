-- A bootstrap of the replications shows what another seed could give. All estimators and panel
-- lengths share a resample, as they share their panels.
WITH picks AS (
  SELECT resample, 1 + floor(random() * n)::BIGINT AS replication
  FROM (SELECT max(replication) AS n FROM estimates), range(1, $resamples + 1) AS r(resample), range(n)
), kept AS (
  FROM estimates WHERE parameter <> 'nu' AND rule IN ('judged', 'screened')
), samples AS (
  SELECT 0 AS resample, * FROM kept
  UNION ALL BY NAME FROM kept JOIN picks USING (replication) WHERE rule = 'judged'
), summaries AS (
  SELECT rule, resample, rates, years, estimator, parameter,
         avg(estimate) AS mean, median(estimate) AS median, stddev(estimate) AS sd, count(*) AS solved
  FROM samples GROUP BY ALL
)
SELECT rule, resample, rates, years, estimator, parameter, truth, proposed, s.sd,
       s.mean - truth AS bias, s.median - truth AS median_bias, s.sd / sqrt(solved) AS bias_se,
       sqrt((s.mean - truth) ^ 2 + s.sd ^ 2) AS rmse
FROM summaries s JOIN errors USING (rates, years, estimator, parameter)
ORDER BY ALL
