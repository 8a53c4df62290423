-- The paper keeps cycles of 1 to 8 years, although annual data show none shorter than 2. The ideal
-- filter's weights for periods of 1 to 2 years are 1 at lag 0 and nothing at any other lag. So the
-- band of 1 to 8 years gives the cycle of 2 to 8 years plus the whole series, less the line that
-- the filter first removes. Christiano and Fitzgerald draw that line through the two end points.
WITH filtered AS (
  SELECT false AS all_years, year, value, cycle FROM sample_income JOIN sample_cycle USING (year)
  UNION ALL
  SELECT true, year, value, c.cycle FROM log_income JOIN cycle AS c USING (year)
), lines AS (
  SELECT all_years, min(year) AS first_year, arg_min(value, year) AS first_value,
         (arg_max(value, year) - first_value) / (max(year) - first_year) AS drift,
         regr_intercept(value, year) AS intercept, regr_slope(value, year) AS slope
  FROM filtered GROUP BY all_years
), readings AS (
  SELECT if(all_years, 'all_years', 'one_to_eight') AS band, year,
         cycle + value - first_value - drift * (year - first_year) AS cycle
  FROM filtered JOIN lines USING (all_years)
  UNION ALL
  SELECT 'least_squares', year, cycle + value - intercept - slope * year
  FROM filtered JOIN lines USING (all_years) WHERE NOT all_years
  UNION ALL
  SELECT 'two_to_eight', year, cycle FROM filtered WHERE all_years
)
-- Appendix A.2: debt is divided by the same trend as income.
SELECT band, year, cycle,
       ln(debt_to_income / lag(debt_to_income) OVER by_year) + cycle - lag(cycle) OVER by_year AS detrended_debt_growth
FROM readings JOIN annual USING (year)
WINDOW by_year AS (PARTITION BY band ORDER BY year)
ORDER BY band, year
