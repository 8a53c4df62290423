-- The paper does not define its variables. These were recovered by fitting its Table 2.
WITH households AS (
  SELECT household,
         sum(wgt) AS weight,
         avg(networth - currpen) AS wealth,
         avg(houses) AS house,
         avg(fin - debt - currpen) AS financial,
         avg(income) AS income,
         avg(bus) AS business,
         avg(age) AS age,
         avg(oresre) AS other_property,
         avg(homeeq) AS home_equity
  FROM scf
  GROUP BY household
)
SELECT 'total' AS sample, * FROM households
UNION ALL
SELECT 'sub', * FROM households
WHERE age BETWEEN $min_age AND $max_age AND house > 0 AND business = 0 AND other_property = 0
ORDER BY sample, household
