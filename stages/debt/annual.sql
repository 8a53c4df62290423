-- The files are annual or, from FRED, quarterly. Income is the year's mean and debt its last value.
WITH nominal AS (
  SELECT left(period, 4)::INTEGER AS year, avg(value) AS income FROM nominal_income GROUP BY ALL
), deflated AS (
  SELECT left(period, 4)::INTEGER AS year, avg(value) AS real_income FROM real_income GROUP BY ALL
), owed AS (
  SELECT left(period, 4)::INTEGER AS year, arg_max(value, period) AS debt FROM household_debt GROUP BY ALL
), joined AS (
  SELECT year, income, real_income,
         CASE
           WHEN income + real_income + debt IS NULL
             THEN error('Income or debt is missing in ' || year || '. Download series that cover 1963-2003.')
           -- FRED has given debt both in billions and in millions; income is in billions.
           WHEN debt > 30 * income THEN debt / 1000 / income
           ELSE debt / income
         END AS debt_to_income
  FROM range(1963, 2004) AS years(year)
  LEFT JOIN nominal USING (year)
  LEFT JOIN deflated USING (year)
  LEFT JOIN owed USING (year)
)
SELECT *, debt_to_income * real_income AS real_debt FROM joined ORDER BY year
