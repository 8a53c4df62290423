-- The sample rules of Section 4. The paper does not say how it measured savings: we ask for a
-- checking or savings balance in the 1984 wealth supplement. Top-coded food counts as unreported.
WITH years AS (
  SELECT household, year, age, family_size, marital_status, real_rate,
         CASE WHEN food_home + food_away > 0 AND NOT food_home_top_coded AND NOT food_away_top_coded
              THEN 100 * (food_home + food_away) / cpi_u END AS consumption
  FROM psid JOIN real_rates USING (year)
), households AS (
  SELECT household, round(median(year - age)) AS born,
         bool_and(marital_status = 1) AS always_married
  FROM years GROUP BY household
), spells AS (
  -- Within a run of consecutive years, the year less its rank is constant.
  SELECT household, year, year - row_number() OVER (PARTITION BY household ORDER BY year) AS spell
  FROM years WHERE consumption IS NOT NULL
), lengths AS (
  SELECT household, year, count(*) OVER (PARTITION BY household, spell) AS spell_years FROM spells
), screened AS (
  SELECT years.*,
         CASE WHEN always_married IS NOT TRUE THEN 1
              WHEN (1974 - born >= $min_age_1974 AND 1987 - born <= $max_age_1987) IS NOT TRUE THEN 2
              WHEN wealth.household IS NULL THEN 3
              WHEN (wealth.checking_savings > 0) IS NOT TRUE THEN 4
              WHEN consumption IS NULL THEN 5
              WHEN spell_years < $min_years THEN 6
              ELSE 7 END AS step
  FROM years
  JOIN households USING (household)
  LEFT JOIN lengths USING (household, year)
  LEFT JOIN psid_wealth AS wealth ON wealth.household = years.household
)
SELECT household, year, consumption, real_rate, family_size, step,
       ['Single, or changed marital status', 'Head too young or too old', 'Not seen in 1984',
        'No savings in 1984', 'Food not reported', 'Too few consecutive years', 'Kept'][step] AS outcome
FROM screened
ORDER BY household, year
