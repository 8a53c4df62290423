-- Each group's share of its population's households, net worth and consumption.
WITH ranked AS (
  SELECT *,
    weighted_ntile(net_worth, weight, 5) AS wealth_fifth,
    weighted_ntile(consumption, weight, 5) AS consumption_fifth,
    weighted_ntile(net_worth, weight, 5, within := renter) AS wealth_fifth_by_tenure
  FROM psid_households),
grouped AS (
  SELECT 'wealth' AS ranking, wealth_fifth AS position, * FROM ranked
  UNION ALL SELECT 'consumption', consumption_fifth, * FROM ranked
  UNION ALL SELECT 'renters_wealth', wealth_fifth_by_tenure, * FROM ranked WHERE renter
  UNION ALL SELECT 'stockholding', stockholder::INTEGER, * FROM ranked WHERE stockholder IS NOT NULL)
SELECT ranking, position,
  sum(weight) / sum(sum(weight)) OVER population AS household_share,
  sum(weight * net_worth) / sum(sum(weight * net_worth)) OVER population AS wealth_share,
  sum(weight * consumption) / sum(sum(weight * consumption)) OVER population AS consumption_share
FROM grouped
GROUP BY ranking, position
WINDOW population AS (PARTITION BY ranking)
ORDER BY ranking, position
