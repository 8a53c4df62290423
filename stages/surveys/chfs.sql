SELECT error(count(*) || ' CHFS households, such as ' || min(household) || ', are in only one of the master '
  || 'and the household file. Use files of one release, and check the name of the household key.')
FROM chfs_master m FULL JOIN chfs_hh h USING (household)
WHERE m.household IS NULL OR h.household IS NULL HAVING count(*) > 0;

SELECT error('CHFS household ' || household || ' has heads born in different years. '
  || 'Check the name of the variable that marks the head.')
FROM chfs_ind WHERE head = 1 GROUP BY household HAVING count(DISTINCT birth_year) > 1;

WITH reported AS (
  UNPIVOT (SELECT household, COLUMNS(* EXCLUDE (household, income))::DOUBLE FROM chfs_hh)
  ON COLUMNS(* EXCLUDE (household)) INTO NAME name VALUE amount),
parts AS (
  SELECT household, regexp_replace(name, '\d*(_imp)?$', '') AS asset, amount FROM reported
  QUALIFY row_number() OVER (PARTITION BY household, replace(name, '_imp', '') ORDER BY suffix(name, '_imp') DESC) = 1),
assets AS (
  PIVOT parts ON asset IN (
    demand_deposits, time_deposits, stock_account_cash, listed_stock, unlisted_stock, bonds, funds,
    derivatives, wealth_products, foreign_assets, gold, cash)
  USING sum(amount) GROUP BY household),
amounts AS (
  SELECT * FROM (SELECT household, sum(amount) AS financial_assets FROM parts GROUP BY household) JOIN assets USING (household))
SELECT household, weight, $year - birth_year AS age, income, total_assets,
  coalesce(COLUMNS(amounts.* EXCLUDE (household)), 0)
FROM chfs_master
JOIN chfs_hh USING (household)
LEFT JOIN (SELECT household, min(birth_year) AS birth_year FROM chfs_ind WHERE head = 1 GROUP BY household) USING (household)
LEFT JOIN amounts USING (household)
ORDER BY household
