CREATE TEMP TABLE brackets AS
FROM (VALUES ('q1', 0, 0.2, [1]), ('q2', 0.2, 0.4, [2]), ('q3', 0.4, 0.6, [3]), ('q4', 0.6, 0.8, [4]),
             ('q5', 0.8, 1, [5, 6, 7, 8]), ('p90_95', 0.9, 0.95, [6]), ('p95_99', 0.95, 0.99, [7]),
             ('p99_100', 0.99, 1, [8])) AS t(bracket, low, high, slices);

WITH amounts AS (
  UNPIVOT scf_households ON wealth, house, financial INTO NAME variable VALUE amount
),
-- Home equity over wealth is taken among households with positive wealth, and ranked among them.
ratios AS (
  SELECT sample, weight, 100 * home_equity / wealth AS ratio,
         weighted_group(wealth, weight, [0.2, 0.4, 0.6, 0.8, 0.9, 0.95, 0.99], within := sample) AS slice
  FROM scf_households WHERE wealth > 0
),
groups AS (
  SELECT sample, bracket, avg(ratio) AS unweighted, weighted_mean(ratio, weight) AS weighted
  FROM ratios JOIN brackets ON list_contains(slices, slice)
  GROUP BY ALL
)
SELECT variable, sample, 'gini' AS statistic, gini(amount, weight) AS value
FROM amounts GROUP BY variable, sample
UNION ALL
SELECT variable, sample, bracket, 100 * lorenz_share(amount, weight, low, high)
FROM amounts, brackets GROUP BY variable, sample, bracket, low, high
UNION ALL
SELECT 'equity', sample, 'mean', weighted_mean(ratio, weight) FROM ratios GROUP BY sample
UNION ALL
-- The printed cells by group are met only without weights.
SELECT 'equity', sample, bracket, unweighted FROM groups
UNION ALL
SELECT 'weighted_equity', sample, bracket, weighted FROM groups
ORDER BY ALL
