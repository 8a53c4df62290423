-- Runs the chain forward until its shares have settled, and divides the levels by their mean.
WITH RECURSIVE shares(step, state, share) AS (
  SELECT DISTINCT 0, state, 1::DOUBLE FROM chain
  UNION ALL
  SELECT step + 1, next_state, sum(share * probability)
  FROM shares JOIN chain USING (state) WHERE step < 200
  GROUP BY ALL
),
supply AS (
  SELECT weighted_mean(level, share) AS labor
  FROM shares JOIN (SELECT DISTINCT state, level FROM chain) USING (state) WHERE step = 200
)
SELECT state, level / labor AS level, next_state, probability
FROM chain, supply ORDER BY state, next_state
