-- An interview covers three months. Units without a positive income cannot be ranked.
WITH ranked AS (
  SELECT *, weighted_ntile(income, weight, 5, within := year) AS quintile
  FROM cex_interviews WHERE income > 0 AND weight > 0)
SELECT year, quintile, count(*) AS interviews,
  4 * weighted_mean(total, weight) AS total,
  4 * weighted_mean(food, weight) AS food,
  4 * weighted_mean(rent, weight) AS rent,
  4 * weighted_mean(owned_dwellings, weight) AS owned_dwellings,
  -- An owner who gives no rental value gets the mean of those in the quintile who do.
  CASE WHEN bool_or(owner)
    THEN 12 * weighted_mean(owner, weight)
      * weighted_mean(CASE WHEN owner THEN rental_equivalent END, weight)
    ELSE 0 END AS rental_equivalent,
  4 * weighted_mean(vehicles + furnishings + apparel + education, weight) AS durables,
  4 * weighted_mean(cash_contributions + insurance_pensions, weight) AS transfers
FROM ranked
GROUP BY year, quintile
ORDER BY year, quintile
