WITH spending AS (
  SELECT 'interview microdata' AS origin, * FROM cex_microdata
  UNION ALL BY NAME
  SELECT 'published quintile table' AS origin, * FROM cex_published),
-- The paper's year if we have it; then the microdata's best-covered year; then the latest table.
chosen AS (
  SELECT origin, year FROM spending GROUP BY origin, year
  ORDER BY year = $cex_year DESC, sum(interviews) DESC NULLS LAST, year DESC LIMIT 1),
-- The text leaves open how owners' housing and transfers (pensions, insurance, gifts) are treated.
readings AS (
  SELECT *, unnest([
    {'reading': 'outlays', 'housing': rent + owned_dwellings, 'consumption': total - transfers},
    {'reading': 'with_transfers', 'housing': rent + owned_dwellings, 'consumption': total},
    {'reading': 'rental_equivalent', 'housing': rent + rental_equivalent,
     'consumption': total - transfers - owned_dwellings + rental_equivalent}], recursive := true)
  FROM spending JOIN chosen USING (origin, year))
SELECT reading, year, quintile,
  format('the CEX {} for {}', origin, year)
    || CASE WHEN year = $cex_year THEN '' ELSE format(' (the paper uses {})', $cex_year) END AS source,
  housing / (consumption - durables) AS rent,
  (housing + food) / (consumption - durables) AS rent_and_food,
  (housing + food) / consumption AS rent_and_food_to_total
FROM readings
ORDER BY reading, quintile
