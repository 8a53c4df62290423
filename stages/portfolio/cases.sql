-- The paper prints percent and dollars; the models take fractions and thousands.
WITH cases AS (
  SELECT *, true AS as_printed FROM printed
  UNION ALL
  SELECT printed.* REPLACE (lower.rho_ys AS rho_ys), false
  FROM printed, (SELECT DISTINCT rho_ys FROM printed WHERE rho_ys < 1) AS lower
  WHERE calibration = $benchmark
)
SELECT calibration, as_printed, rho_ys, rho / 100 AS rho, eta, gamma, chi / 1000 AS chi,
       r_f / 100 AS r_f, mu_y / 100 AS mu_y, r_s / 100 AS r_s, sigma_y / 100 AS sigma_y,
       sigma_s / 100 AS sigma_s
FROM cases ORDER BY calibration, rho_ys DESC
