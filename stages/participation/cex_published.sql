CREATE TABLE items AS
SELECT year, quintile, map(list(lower(item)), list(mean)) AS mean
FROM cex_quintiles WHERE quintile > 0 GROUP BY year, quintile;

SELECT year, quintile, NULL::BIGINT AS interviews,
  mean['average annual expenditures'] AS total,
  mean['food'] AS food,
  mean['rented dwellings'] AS rent,
  mean['owned dwellings'] AS owned_dwellings,
  12 * mean['estimated monthly rental value of owned home'] AS rental_equivalent,
  mean['vehicle purchases (net outlay)'] + mean['household furnishings and equipment']
    + mean['apparel and services'] + mean['education'] AS durables,
  mean['cash contributions'] + mean['personal insurance and pensions'] AS transfers
FROM items
ORDER BY year, quintile
