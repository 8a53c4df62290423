-- Each year's download also holds the next year's first quarter, which that year's download has
-- again, revised and with an x in its name. Keep the revised copy.
WITH interviews AS (
  SELECT * FROM cex_fmli
  QUALIFY row_number() OVER (
    PARTITION BY newid, year, month ORDER BY regexp_matches(file, '(?i)x\.\w+$') DESC, file DESC) = 1)
SELECT
  newid,
  newid // 10 AS household,                  -- the last digit numbers the interview
  CASE WHEN year < 100 THEN 1900 + year ELSE year END AS year,
  month, age, family_size,
  tenure BETWEEN 1 AND 3 AS owner,
  tenure = 4 AS renter,
  income, rental_equivalent,
  total_cq + total_pq AS total,
  food_cq + food_pq AS food,
  rent_cq + rent_pq AS rent,
  owned_dwellings_cq + owned_dwellings_pq AS owned_dwellings,
  new_cars_cq + new_cars_pq + used_cars_cq + used_cars_pq + other_vehicles_cq + other_vehicles_pq AS vehicles,
  furnishings_cq + furnishings_pq AS furnishings,
  apparel_cq + apparel_pq AS apparel,
  education_cq + education_pq AS education,
  cash_contributions_cq + cash_contributions_pq AS cash_contributions,
  insurance_pensions_cq + insurance_pensions_pq AS insurance_pensions,
  COLUMNS('^(weight|wtrep.*)$'),            -- with its replicates, if the files have them
  groceries_cq + groceries_pq AS groceries,
  food_away_cq + food_away_pq AS food_away
FROM interviews
ORDER BY year, month, newid
