CREATE TABLE joined AS
SELECT * EXCLUDE (age),
  coalesce(d.age, p.age) AS age, h.country IS NOT NULL AND d.country IS NOT NULL AS in_both
FROM hfcs_h h
FULL JOIN hfcs_d d USING (country, household, implicate)
LEFT JOIN (SELECT country, household, implicate, min(age) AS age FROM hfcs_p WHERE relation = 1 GROUP BY ALL) p
  USING (country, household, implicate);

SELECT error('HFCS household ' || country || ' ' || household || ' is in both the H and the D files for '
  || count(*) FILTER (in_both) || ' of the five implicates. Put H1-H5 and D1-D5 of one release in raw-data/hfcs/.')
FROM joined GROUP BY country, household HAVING count(*) FILTER (in_both) <> 5;

SELECT error('The HFCS D files have no age, as in the first release. Add the files P1-P5 to raw-data/hfcs/.')
FROM joined HAVING count(age) = 0;

-- An asset that a household does not hold is blank in the files.
SELECT country, household, implicate, weight, age, members, income,
  coalesce(COLUMNS('^(total_assets|financial_assets|net_wealth|shares|funds.*)$'), 0)
FROM joined
ORDER BY country, household, implicate
