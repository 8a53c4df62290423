-- The transition matrix printed in Section 6.
WITH printed(state, level, to_each) AS (
  VALUES (1, 1 - $spread, [0.7756, 0.2227, 0.0017]),
         (2, 1.0, [0.1396, 0.7208, 0.1396]),
         (3, 1 + $spread, [0.0017, 0.2227, 0.7756])
)
SELECT state, level::DOUBLE AS level, next_state, to_each[next_state]::DOUBLE AS probability
FROM printed, range(1, 4) AS states(next_state)
ORDER BY state, next_state
