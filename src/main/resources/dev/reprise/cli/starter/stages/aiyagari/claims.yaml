# The figures are from a secondary copy of Table II, not from the journal.
- id: rate
  exhibit: Table II
  title: The net return to capital, percent
  stub: 2
  printed: |
    $\sigma$ | $\rho$ | $\mu = 1$ {#mu1} | $\mu = 3$ {#mu3} | $\mu = 5$ {#mu5}
    0.2 {#2} | 0 {#0}   | 4.1666 | 4.1456 | 4.0858
             | 0.3 {#3} | 4.1365 | 4.0432 | 3.9054
             | 0.6 {#6} | 4.0912 | 3.8767 | 3.5857
             | 0.9 {#9} | 3.9305 | 3.2903 | 2.5260
    0.4 {#4} | 0 {#0}   | 4.0649 | 3.7816 | 3.4177
             | 0.3 {#3} | 3.9554 | 3.4188 | 2.8032
             | 0.6 {#6} | 3.7567 | 2.7835 | 1.8070
             | 0.9 {#9} | 3.3054 | 1.2894 | -0.3456
  ours: SELECT (10 * spread)::INTEGER, (10 * rho)::INTEGER, 'mu' || sigma, r AS ours FROM economies
  scale: 100
  finding: Some interest rates are not the printed ones
  if_differs: >-
    We have not established the cause. Our asset grid is refined until the rate settles, and the table
    economies_diagnostics gives its accuracy.
  cells:
    - {row: "4.6", column: mu3, main: 3, says: "The return in a middle case: $\\sigma$ = 0.4, $\\rho$ = 0.6, $\\mu$ = 3"}
    - {row: "4.9", column: mu5, main: 4, says: "The return in the riskiest case: $\\sigma$ = 0.4, $\\rho$ = 0.9, $\\mu$ = 5"}

- id: saving
  exhibit: Table II, continued
  title: The aggregate saving rate, percent
  stub: 2
  printed: |
    $\sigma$ | $\rho$ | $\mu = 1$ {#mu1} | $\mu = 3$ {#mu3} | $\mu = 5$ {#mu5}
    0.2 {#2} | 0 {#0}   | 23.67 | 23.71 | 23.83
             | 0.3 {#3} | 23.73 | 23.91 | 24.19
             | 0.6 {#6} | 23.82 | 24.25 | 24.86
             | 0.9 {#9} | 24.14 | 25.51 | 27.36
    0.4 {#4} | 0 {#0}   | 23.87 | 24.44 | 25.22
             | 0.3 {#3} | 24.09 | 25.22 | 26.66
             | 0.6 {#6} | 24.50 | 26.71 | 29.37
             | 0.9 {#9} | 25.47 | 31.00 | 37.63
  ours: SELECT (10 * spread)::INTEGER, (10 * rho)::INTEGER, 'mu' || sigma, saving_rate AS ours FROM economies
  scale: 100
  evidence: false
  note: The saving rate is $\delta \theta / (r + \delta)$, so it only repeats the interest rate.
  finding: Some interest rates are not the printed ones

- id: pattern
  exhibit: The pattern of Table II
  claims:
    - id: below
      label: With uninsured risk, the return is below the rate of time preference in every economy
      main: 1
      test: |
        SELECT max(r) < 1 / $beta - 1, format('at most {:.4f}%, against {:.4f}%', 100 * max(r), 100 / $beta - 100) AS found
        FROM economies
    - id: falls
      label: The return falls as risk aversion, the variability of earnings or its persistence rises
      main: 2
      test: |
        SELECT bool_and(high.r < low.r), format('in {} of {} pairs', count(*) FILTER (high.r < low.r), count(*)) AS found
        FROM economies low JOIN economies high
          ON high.sigma >= low.sigma AND high.spread >= low.spread AND high.rho >= low.rho
         AND (high.sigma > low.sigma)::INTEGER + (high.spread > low.spread)::INTEGER + (high.rho > low.rho)::INTEGER = 1
