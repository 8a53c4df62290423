-- Within each country and implicate, then averaged. The standard errors are the spread over the
-- implicates alone: the paper's are zero for the countries that impute nothing.
WITH ranked AS (
  SELECT country, implicate, weight, income, financial_assets,
         weighted_ntile(income, weight, 5, within := (country, implicate)) AS quintile,
         -- Funds whose type is not reported count as other funds.
         shares + coalesce($equity * funds_equity + $hedge * funds_hedge + $other * funds_other, $other * funds) AS stock
  FROM hfcs WHERE age BETWEEN $youngest AND $oldest AND income <> 0 AND weight > 0
), by_implicate AS (
  SELECT country, quintile, weighted_mean(income, weight) AS income,
         weighted_mean(CASE WHEN financial_assets > 0 THEN stock / financial_assets ELSE 0 END, weight) AS share
  FROM ranked GROUP BY country, quintile, implicate
)
SELECT country, quintile, avg(income) AS income, stddev_samp(income) AS income_error,
       100 * avg(share) AS stocks, stddev_samp(share) AS stocks_error
FROM by_implicate GROUP BY country, quintile ORDER BY country, quintile
