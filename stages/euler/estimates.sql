-- AGMM and GMM-LN have no roots to screen, so the screen leaves their estimates as they are.
WITH fits AS (
  SELECT 'untrimmed' AS rule, * FROM monte_carlo_draws
  UNION ALL BY NAME SELECT 'judged' AS rule, * FROM monte_carlo_draws WHERE outcome = 'solved'
  UNION ALL BY NAME SELECT 'screened' AS rule, * FROM monte_carlo_draws
    WHERE outcome = 'solved' AND estimator IN ('AGMM', 'GMM-LN')
  UNION ALL BY NAME FROM monte_carlo_alternatives
)
UNPIVOT (SELECT rule, rates, years, estimator, replication, gamma_hat, beta_hat, nu_hat FROM fits)
ON gamma_hat AS gamma, beta_hat AS beta, nu_hat AS nu
INTO NAME parameter VALUE estimate
ORDER BY ALL
