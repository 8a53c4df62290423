-- Three brackets of income, with money in thousands.
SELECT bracket, avg(income) AS income, avg(assets) AS assets, avg(stocks / assets) AS stock_share
FROM (
  SELECT *, ntile(3) OVER (ORDER BY income, household) AS bracket
  FROM households
  WHERE age >= $min_age
)
GROUP BY bracket
ORDER BY bracket
