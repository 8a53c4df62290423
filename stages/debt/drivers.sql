-- Section 3.3: the aggregate shocks are measured from their 1963 values. Without the loan-to-value
-- series, that shock is nil. A positive $income_growth_sd stretches the income cycle to it.
WITH chosen AS (
  SELECT CASE
    WHEN $inequality = 'best' THEN if(bool_or(source = 'original'), 'original', 'gini')
    WHEN bool_or(source = $inequality) THEN $inequality
    ELSE error('inequality must be best, gini, p90_p10, late, no_break, no_break_rescaled or, given debt/earnings-inequality.csv, original.')
  END AS source
  FROM inequality
), detrended AS (
  FROM bands
  WHERE CASE WHEN $band IN (SELECT band FROM bands) THEN band = $band
             ELSE error('band must be one_to_eight, two_to_eight, least_squares or all_years.') END
), stretch AS (
  SELECT if($income_growth_sd > 0, $income_growth_sd / stddev(change), 1) AS factor
  FROM (SELECT cycle - lag(cycle) OVER (ORDER BY year) AS change FROM detrended)
)
SELECT year,
       factor * (cycle - first(cycle) OVER by_year) AS log_income,
       CASE
         WHEN NOT EXISTS (FROM original_ltv) THEN 0
         WHEN ltv IS NULL THEN error('debt/loan-to-value.csv has no value for ' || year || '. It must cover 1963-2003.')
         ELSE ltv - first(ltv) OVER by_year
       END AS ltv_change,
       sd_log_earnings,
       detrended_debt_growth AS debt_growth,
       source AS inequality_source,
       source <> 'original' OR NOT EXISTS (FROM original_ltv) AS stand_in
FROM detrended
JOIN inequality USING (year)
JOIN chosen USING (source)
LEFT JOIN original_ltv USING (year)
CROSS JOIN stretch
WINDOW by_year AS (ORDER BY year)
ORDER BY year
