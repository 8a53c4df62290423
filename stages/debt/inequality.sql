-- A log-normal with s.d. s has the Gini index 2 Phi(s / sqrt(2)) - 1.
WITH gini AS (
  SELECT year, sqrt(2) * normal_quantile((1 + gini_men) / 2) AS spread FROM census_inequality
), spliced AS (
  -- The survey changed its methods in 1993. This takes the whole of that year's jump to be spurious.
  SELECT year, spread - if(year >= 1993, jump, 0) AS spread
  FROM gini, (SELECT max(spread) FILTER (year = 1993) - max(spread) FILTER (year = 1992) AS jump FROM gini)
), measured AS (
  SELECT 'gini' AS source, 'gini' AS scaled_as, * FROM gini
  UNION ALL SELECT 'no_break', 'gini', * FROM spliced
  UNION ALL SELECT 'no_break_rescaled', 'no_break_rescaled', * FROM spliced
  UNION ALL SELECT 'p90_p10', 'p90_p10', year, ln(p90_p10_men) FROM census_inequality
), anchors AS (
  SELECT source AS scaled_as, avg(spread) FILTER (year BETWEEN 1967 AND 1970) AS early,
         max(spread) FILTER (year = 2003) AS late
  FROM measured GROUP BY source
), mapped AS (
  -- The only two values that the paper prints fix the level and the scale.
  SELECT source, year, $sd_1963 + ($sd_2003 - $sd_1963) * (spread - early) / (late - early) AS sd
  FROM measured JOIN anchors USING (scaled_as)
  WHERE year BETWEEN 1967 AND 2003
)
SELECT source, year, sd AS sd_log_earnings FROM mapped
UNION ALL
-- The Census series starts in 1967.
SELECT source, y, $sd_1963 + (sd - $sd_1963) * (y - 1963) / 4 FROM mapped, range(1963, 1967) AS years(y)
WHERE year = 1967
UNION ALL
-- Flat until 1980, and then a straight line.
SELECT 'late', y, $sd_1963 + ($sd_2003 - $sd_1963) * greatest(0, y - 1980) / 23 FROM range(1963, 2004) AS years(y)
UNION ALL
-- The original ends in 2002, and the paper adds 2003.
SELECT 'original', y,
       coalesce(sd_log_earnings, CASE WHEN y = 2003 THEN $sd_2003
         ELSE error('debt/earnings-inequality.csv has no value for ' || y || '. It must cover 1963-2002.') END)
FROM range(1963, 2004) AS years(y) LEFT JOIN original_inequality ON year = y
WHERE EXISTS (FROM original_inequality)
ORDER BY source, year
