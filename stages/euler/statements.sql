-- Each statement is about all of several designs or estimators, so its number is that of the least
-- favourable one. Infinity marks a further condition that fails. claims/statements.yaml has the bounds.
CREATE TABLE lengths AS
SELECT rule, resample, rates, estimator, parameter, short.proposed,
       long.rmse / short.rmse AS rmse_ratio, abs(long.bias / short.bias) AS bias_ratio
FROM resampled short JOIN resampled long USING (rule, resample, rates, estimator, parameter)
WHERE short.years = 15 AND long.years = 25;

CREATE TABLE pairs AS
SELECT rule, resample, rates, years, parameter, truth, a.estimator AS one, b.estimator AS other,
       a.proposed AND NOT b.proposed AS new_against_old, a.rmse / b.rmse AS rmse_ratio, a.sd / b.sd AS sd_ratio,
       a.bias AS one_bias, b.bias AS other_bias, a.median_bias AS one_median, b.median_bias AS other_median
FROM resampled a JOIN resampled b USING (rule, resample, rates, years, parameter, truth);

CREATE TABLE measures AS
WITH singly AS (
  SELECT rule, resample,
    min(abs(bias) / bias_se) FILTER (common AND gamma AND NOT proposed) AS common_old_bias,
    100 * max(abs(bias) / truth) FILTER (common AND gamma AND proposed) AS common_new_bias,
    100 * max(abs(bias) / truth) FILTER (NOT common AND gamma AND proposed) AS household_new_bias,
    min(bias / bias_se) FILTER (NOT common AND gamma AND NOT proposed) AS household_old_bias,
    max(greatest(bias, median_bias)) FILTER (estimator = 'EGMM' AND NOT gamma) AS egmm_beta,
    max(abs(bias)) FILTER (estimator = 'GMM-LN' AND NOT gamma) AS ln_beta,
    max(abs(bias)) FILTER (estimator = 'GMM-D' AND NOT gamma) AS d_beta
  FROM (SELECT *, rates = 'common' AS common, parameter = 'gamma' AS gamma FROM resampled) GROUP BY ALL
), by_length AS (
  SELECT rule, resample,
    max(rmse_ratio) FILTER (rates = 'common') AS common_improve,
    max(rmse_ratio) FILTER (rates = 'household' AND NOT proposed) AS household_improve,
    max(bias_ratio) FILTER (rates = 'common' AND NOT proposed) AS common_bias_shrinks
  FROM lengths WHERE parameter = 'gamma' GROUP BY ALL
), for_gamma AS (
  SELECT rule, resample,
    min(sd_ratio) FILTER (rates = 'common' AND one = 'GMM-D' AND other = 'GMM-LN') AS common_dispersion,
    max(rmse_ratio) FILTER (rates = 'household' AND new_against_old AND one = 'GMM-LN') AS household_ln,
    max(rmse_ratio) FILTER (rates = 'household' AND new_against_old AND one = 'GMM-D') AS household_d,
    max(if(abs(other_median) < abs(one_median), 100 * abs(other_median) / truth, 'inf'::DOUBLE))
      FILTER (rates = 'household' AND new_against_old) AS household_medians,
    100 * max(abs(one_median - other_median) / truth) FILTER (years = 15 AND one = 'AGMM' AND other = 'EGMM') AS same_gamma,
    min(rmse_ratio) FILTER (years = 15 AND one = 'AGMM' AND other = 'EGMM') AS agmm_short,
    max(rmse_ratio) FILTER (years = 15 AND new_against_old) AS short_gamma
  FROM pairs WHERE parameter = 'gamma' GROUP BY ALL
), for_beta AS (
  SELECT rule, resample,
    max(if(abs(other_bias) >= 0.01, abs(one_bias), 'inf'::DOUBLE)) FILTER (rates = 'common') AS common_beta,
    max(if(abs(other_bias) >= 0.01, abs(one_bias), 'inf'::DOUBLE)) FILTER (rates = 'household') AS household_beta,
    max(rmse_ratio) FILTER (years = 15) AS short_beta
  FROM pairs WHERE parameter = 'beta' AND new_against_old GROUP BY ALL
), lognormal AS (
  SELECT rule, resample, max(rmse_ratio) AS ln_against_d FROM pairs WHERE one = 'GMM-LN' AND other = 'GMM-D' GROUP BY ALL
), severity AS (
  SELECT rule, resample, max(abs(g.bias / g.truth) / abs(b.bias / b.truth)) AS severity
  FROM resampled g JOIN resampled b USING (rule, resample, rates, years, estimator)
  WHERE estimator = 'EGMM' AND g.parameter = 'gamma' AND b.parameter = 'beta' GROUP BY ALL
), advantage AS (
  SELECT rule, resample, max(ratio) FILTER (rates = 'common') / max(ratio) FILTER (rates = 'household') AS advantage
  FROM (SELECT rule, resample, rates, avg(rmse) FILTER (proposed) / avg(rmse) FILTER (NOT proposed) AS ratio
        FROM resampled WHERE parameter = 'gamma' GROUP BY ALL)
  GROUP BY ALL
)
FROM singly NATURAL JOIN by_length NATURAL JOIN for_gamma NATURAL JOIN for_beta NATURAL JOIN lognormal
  NATURAL JOIN severity NATURAL JOIN advantage;

SELECT statement, any_value(value) FILTER (rule = 'judged' AND resample = 0) AS value,
       stddev(if(resample > 0 AND isfinite(value), value, NULL)) AS own_se,
       any_value(value) FILTER (rule = 'screened') AS screened
FROM (UNPIVOT measures ON COLUMNS(* EXCLUDE (rule, resample)) INTO NAME statement VALUE value)
GROUP BY statement ORDER BY statement
