WITH stacked AS (
  SELECT 'baseline' AS variant, * FROM baseline
  UNION ALL BY NAME SELECT band AS variant, * FROM by_band
  UNION ALL BY NAME SELECT 'stretched' AS variant, * FROM stretched
  UNION ALL BY NAME SELECT 'levels' AS variant, * FROM in_levels
  UNION ALL BY NAME SELECT 'late' AS variant, * FROM with_late_rise
  UNION ALL BY NAME SELECT 'p90_p10' AS variant, * FROM with_p90_p10
  UNION ALL BY NAME SELECT inequality AS variant, * FROM without_break
  UNION ALL BY NAME SELECT 'inequality_only' AS variant, * FROM inequality_only
  UNION ALL BY NAME SELECT 'smaller_phi' AS variant, * FROM smaller_phi
  UNION ALL BY NAME SELECT 'higher_gamma' AS variant, * FROM higher_gamma
), paths AS (
  SELECT variant, year, ratio.median AS debt, ratio.se, growth.median AS growth, facts.debt_to_income AS data
  FROM stacked AS ratio JOIN stacked AS growth USING (variant, year) JOIN facts USING (year)
  WHERE ratio.series = 'debt_to_income' AND growth.series = 'debt_growth'
)
SELECT variant, max(debt) FILTER (year = 1983) AS debt_1983, arg_max(debt, year) AS debt_2003,
       debt_2003 - arg_min(debt, year) AS rise, arg_max(se, year) AS se,
       avg(abs(debt / data - 1)) AS gap_to_data,
       avg(growth) FILTER (year BETWEEN 1980 AND 1989) AS growth_1980s,
       avg(growth) FILTER (year >= 1990) AS growth_later,
       stddev(growth) FILTER (year >= 1984) AS growth_sd_late
FROM paths GROUP BY variant ORDER BY variant
