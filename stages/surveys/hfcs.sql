CREATE TABLE joined AS
SELECT * EXCLUDE (age),
  coalesce(d.age, p.age, age_bracket) AS age,
  coalesce(d.age, p.age) IS NULL AND age_bracket IS NOT NULL AS age_bracketed,
  coalesce(funds, all_funds, 0) > 0
    AND coalesce(greatest(funds_equity, funds_bond, funds_money_market, funds_real_estate, funds_hedge, funds_other), 0) = 0 AS only_total,
  h.country IS NOT NULL AND d.country IS NOT NULL AS in_both
FROM hfcs_h h
FULL JOIN hfcs_d d USING (country, household, implicate)
LEFT JOIN (SELECT country, household, implicate, min(age) AS age FROM hfcs_p WHERE relation = 1 GROUP BY ALL) p
  USING (country, household, implicate);

SELECT error('HFCS household ' || country || ' ' || household || ' is in both the H and the D files for '
  || count(*) FILTER (in_both) || ' of the five implicates. Put H1-H5 and D1-D5 of one release in one folder.')
FROM joined GROUP BY country, household HAVING count(*) FILTER (in_both) <> 5;

SELECT error('The HFCS D files have no age, as in the first release. Add the files P1-P5 to their folder.')
FROM joined HAVING count(age) = 0;

-- An asset that a household does not hold is blank in the files. So are the types of funds that
-- are reported only in total, and those stay unknown.
SELECT country, household, implicate, weight, age, members, income,
  coalesce(shares, 0) AS shares,
  CASE WHEN NOT only_total THEN coalesce(COLUMNS('^funds_.*'), 0) END AS "\0",
  coalesce(COLUMNS('^(total|financial)_assets$'), 0),
  coalesce(funds, all_funds, 0) AS funds,
  coalesce(net_wealth, 0) AS net_wealth,
  age_bracketed
FROM joined
ORDER BY country, household, implicate
