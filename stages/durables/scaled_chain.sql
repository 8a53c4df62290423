-- Divides the levels by their mean in the stationary distribution.
SELECT state, level / (SELECT sum(level * share) FROM shares) AS level, next_state, probability
FROM chain ORDER BY state, next_state
