- id: facts
  exhibit: Section 1
  title: Debt and inequality in the data
  finding: Some facts differ in today's vintage of the data
  claims:
    - id: debt_1963
      label: Debt over income in 1963
      printed: "0.66"
      ours: SELECT debt_to_income FROM facts WHERE year = 1963
    - id: debt_1981
      label: Debt over income in 1981
      printed: 66%
      ours: SELECT 100 * debt_to_income FROM facts WHERE year = 1981
    - id: debt_2003
      label: Debt over income in 2003
      printed: 113%
      ours: SELECT 100 * debt_to_income FROM facts WHERE year = 2003
    - id: cyclicality
      label: Correlation of real debt growth with real income growth
      printed: "0.49"
      ours: SELECT corr(debt_growth, income_growth) FROM facts
      beside:
        Both detrended: |
          SELECT corr(detrended_debt_growth, change)
          FROM (SELECT *, cycle - lag(cycle) OVER (ORDER BY year) AS change FROM facts)
      if_differs: >-
        We suspect revisions to both series, but lack the paper's vintage. We tried detrending both, which is shown beside ours.
    - id: stable
      label: The ratio was stable in the 1960s and 1970s (its widest distance from 1963)
      test: |
        SELECT max(abs(debt_to_income - (SELECT debt_to_income FROM facts WHERE year = 1963))),
               format('It stays between {:.2f} and {:.2f}.', min(debt_to_income), max(debt_to_income)) AS note
        FROM facts WHERE year < 1980
      below: 0.1
      post_hoc: true
    - id: dip
      label: The ratio fell slightly in the 1990-91 recession
      test: |
        SELECT least(d[2] - d[1], d[3] - d[2]) < 0,
               format('From 1989 to 1992 it is {:.3f}, {:.3f}, {:.3f} and {:.3f}.', d[1], d[2], d[3], d[4]) AS note
        FROM (SELECT list(debt_to_income ORDER BY year) AS d FROM facts WHERE year BETWEEN 1989 AND 1992)
      if_differs: >-
        We tried the next year too. In 1992 the ratio {{if SELECT arg_max(debt_to_income, year) < arg_min(debt_to_income, year)
        FROM facts WHERE year IN (1991, 1992)}}does fall{{else}}does not fall either{{end}}.
    - id: from_1994
      label: The ratio rose from 1994 on (in every year)
      test: |
        SELECT min(rise) > 0, format('It rises in {} of {} years.', count_if(rise > 0), count(*)) AS note
        FROM (SELECT year, debt_to_income - lag(debt_to_income) OVER (ORDER BY year) AS rise FROM facts) WHERE year >= 1994
      if_differs: Our series is a later vintage than the paper's.
    - id: service_1983
      label: Debt service ratio in 1983
      printed: "0.106"
      ours: |
        SELECT avg(value) / 100, if(count(value) = 0, 'The file lacks this year. Recent downloads start in 2005.', NULL) AS note
        FROM debt_service WHERE period LIKE '1983%'
      if_differs: &revised We suspect a revision of the series, and had no earlier vintage to try.
    - id: service_2003
      label: Debt service ratio in 2003
      printed: "0.132"
      ours: |
        SELECT avg(value) / 100, if(count(value) = 0, 'The file lacks this year. Recent downloads start in 2005.', NULL) AS note
        FROM debt_service WHERE period LIKE '2003%'
      if_differs: *revised
    - id: consumer_early
      label: Consumer debt over income, 1963-80
      printed: 20%
      ours: SELECT 100 * avg(consumer) FROM composition WHERE year <= 1980
      basis: &monthly {stand-in: "SELECT bool_or(period LIKE '%-12-%') FROM consumer_debt"}
      beside:
        In the highest of those years: SELECT 100 * max(consumer) FROM composition WHERE year <= 1980
      finding: &loose The paper gives round figures for loosely dated periods
      if_differs: &round The years are our reading. Beside ours is the result for other years.
    - id: consumer_late
      label: Consumer debt over income, 1997-2003
      printed: 25%
      ours: SELECT 100 * avg(consumer) FROM composition WHERE year >= 1997
      basis: *monthly
      beside:
        In the highest of those years: SELECT 100 * max(consumer) FROM composition WHERE year >= 1997
      finding: *loose
      if_differs: *round
    - id: mortgage_early
      label: Mortgage debt over income, 1963-80
      printed: 40%
      ours: SELECT 100 * avg(mortgage) FROM composition WHERE year <= 1980
      finding: *loose
      if_differs: The paper's period starts in 1960, and ours in 1963.
    - id: mortgage_late
      label: Mortgage debt over income, 1997-99
      printed: 75%
      ours: SELECT 100 * avg(mortgage) FROM composition WHERE year BETWEEN 1997 AND 1999
      beside:
        In 2001-03: SELECT 100 * avg(mortgage) FROM composition WHERE year >= 2001
      finding: *loose
      if_differs: *round
    - id: home_equity_1991
      label: Home equity loans over income in 1991 (footnote 5)
      printed: 5%
      not_computed: &unnamed The paper does not name the series, and no result rests on it.
    - id: home_equity_2003
      label: Home equity loans over income in 2003 (footnote 5)
      printed: 8%
      not_computed: *unnamed
    - id: inequality_rise
      label: Rise in the s.d. of log earnings from 1980-82 to 1997-99, in log points
      printed: "15"
      ours: |
        SELECT 100 * (avg(sd_log_earnings) FILTER (year BETWEEN 1997 AND 1999)
                    - avg(sd_log_earnings) FILTER (year BETWEEN 1980 AND 1982))
        FROM original_inequality
      note: The stand-in is scaled to the paper's own values, so it cannot test this.
      finding: *loose
      if_differs: The years are our reading.

- id: shocks
  exhibit: Section 3.3
  title: The estimated shocks
  claims:
    - id: rho_a
      label: Persistence of detrended income, $\rho_a$
      printed: "0.54"
      ours: SELECT persistence FROM income_process
      beside:
        Band of 2 to 8 years: SELECT persistence FROM band_processes WHERE band = 'two_to_eight'
        Least-squares trend (fitted): SELECT persistence FROM band_processes WHERE band = 'least_squares'
      finding: &filter The income cycle depends on details of the filter that the paper does not give
      if_differs: &line >-
        A band that starts at one year keeps the series' slow swings, so the result depends on the sample and on the
        line that is removed first. We tried a least-squares line, and a band of 2 to 8 years.
    - id: sigma_a
      label: S.d. of its innovations, $\sigma_{ea}$
      printed: "0.024"
      ours: SELECT shock_sd FROM income_process
      beside:
        Band of 2 to 8 years: SELECT shock_sd FROM band_processes WHERE band = 'two_to_eight'
        Least-squares trend (fitted): SELECT shock_sd FROM band_processes WHERE band = 'least_squares'
      finding: *filter
      if_differs: *line
    - id: recessions
      label: Detrended income falls in NBER recessions (on average)
      test: |
        SELECT avg(change) < 0,
               format('It falls in {} of these {} years.', count_if(change < 0), count(*)) AS note
        FROM (SELECT year, cycle - lag(cycle) OVER (ORDER BY year) AS change FROM facts)
        WHERE year IN (1970, 1974, 1980, 1982, 1990, 2001)
      note: We test 1970, 1974, 1980, 1982, 1990 and 2001.
    - id: ltv_1963
      label: Loan-to-value ratio in 1963
      printed: "0.729"
      ours: SELECT max(ltv) FROM original_ltv WHERE year = 1963
      if_differs: &your_file This is computed from debt/loan-to-value.csv, which may not be the paper's series.
    - id: ltv_rise
      label: Its rise by 2003
      printed: 5%
      ours: SELECT 100 * (arg_max(ltv, year) - arg_min(ltv, year)) FROM original_ltv WHERE year BETWEEN 1963 AND 2003
      beside:
        In percent of its 1963 value: SELECT 100 * rise FROM ltv_process
      note: We read the paper's figure as percentage points, since the model's shock is a change in the level.
      if_differs: *your_file
    - id: rho_m
      label: Its persistence, $\rho_m$
      printed: "0.84"
      ours: SELECT persistence FROM ltv_process
      if_differs: *your_file
    - id: sigma_m
      label: S.d. of its innovations, $\sigma_{em}$
      printed: "0.011"
      ours: SELECT shock_sd FROM ltv_process
      if_differs: *your_file
    - id: rho_m_trend
      label: Its persistence around a trend (footnote 23)
      printed: "0.67"
      ours: SELECT persistence_with_trend FROM ltv_process
      if_differs: *your_file
    - id: trend
      label: The trend's coefficient
      printed: "0.00041"
      ours: SELECT trend FROM ltv_process
      if_differs: *your_file
    - id: trend_t
      label: The trend's $t$-statistic
      printed: "1.83"
      ours: SELECT trend_t FROM ltv_process
      if_differs: *your_file
    - id: trend_p
      label: The trend's $p$-value
      printed: "0.08"
      ours: SELECT trend_p FROM ltv_process
      if_differs: *your_file
    - id: sd_1963
      label: S.d. of log earnings in 1963
      printed: "0.5173"
      ours: SELECT sd_log_earnings FROM drivers WHERE year = 1963
      input: true
    - id: sd_2003
      label: S.d. of log earnings in 2003
      printed: "0.71"
      ours: SELECT sd_log_earnings FROM drivers WHERE year = 2003
      input: true
    - id: rho_z
      label: Persistence of individual income, $\rho_z$
      printed: "0.75"
      ours: SELECT $rho_z
      input: true
