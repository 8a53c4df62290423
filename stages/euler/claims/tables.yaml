# Our copy of the paper has lost Table 1 above GMM-LN's standard deviations, and EGMM's means in
# Table 2. Only what survives is claimed; the report gives our values for the rest.
- id: table1
  exhibit: Table 1
  title: Monte Carlo results, common interest rates
  caption: Only these rows survive in our copy of the paper.
  stub: 2
  printed: |
    Estimator |           | $\gamma$          |                   | $\beta$          |                  | $\nu$          |
              |           | T = 15 {#gamma15} | T = 25 {#gamma25} | T = 15 {#beta15} | T = 25 {#beta25} | T = 15 {#nu15} | T = 25 {#nu25}
    ---
    GMM-LN    | s.d. {#sd} | (2.43)           | (2.29)            | (0.01)           | (0.01)           | (0.03)         | (0.03)
    GMM-D     | mean      | 4.05              | 4.04              | 0.95             | 0.95             | -              | -
              | median    | [2.82]            | [3.43]            | [0.95]           | [0.95]           | -              | -
              | s.d. {#sd} | (3.93)           | (2.77)            | (0.02)           | (0.01)           | -              | -
  ours: SELECT estimator, statistic, cell, ours, se FROM cells WHERE rates = 'common'
  basis: assumed
  simulated: true
  cells:
    - row: [mean, median]
      column: [beta15, beta25]
      tolerance: 0.01
    - row: GMM-LN
      <<: &weighting
        finding: GMM-LN's dispersion is not quite the printed one
        if_differs: >-
          The cause is not established. The paper does not give its weighting matrix, or say what it did when a search failed. We
          tried a single step of GMM, and less noise; the table “What we tried” gives the result for each cell.
    - row: GMM-D
      beside:
        With our screen (fitted): SELECT estimator, statistic, cell, screened AS ours FROM cells WHERE rates = 'common'
      <<: &roots
        finding: EGMM and GMM-D have roots far from the truth, which the paper does not mention
        if_differs: >-
          The paper does not say which root it kept, or what it did when there was none. We tried our screen of roots, a local search from
          the true $\gamma$, a known $\gamma$ and less noise; the table “What we tried” gives the result for each cell.
    - row: GMM-D.median
      column: [beta15, beta25]
      <<: &the_truth
        evidence: false
        note: The printed value is the true one, which any consistent estimator approaches. The main claims count that once.

- id: table2
  exhibit: Table 2
  title: Monte Carlo results, interest rates that vary across households
  caption: EGMM's means are lost from our copy of the paper. “Untrimmed” also counts AGMM's estimates outside our range of $\gamma$.
  stub: 2
  printed: |
    Estimator |           | $\gamma$          |                   | $\beta$          |                  | $\nu$          |
              |           | T = 15 {#gamma15} | T = 25 {#gamma25} | T = 15 {#beta15} | T = 25 {#beta25} | T = 15 {#nu15} | T = 25 {#nu25}
    ---
    AGMM      | mean      | 4.65              | 4.38              | -                | -                | -              | -
              | median    | [4.01]            | [3.97]            | -                | -                | -              | -
              | s.d. {#sd} | (9.72)           | (1.66)            | -                | -                | -              | -
    EGMM      | median    | [4.07]            | [3.94]            | [0.89]           | [0.89]           | -              | -
              | s.d. {#sd} | (2.04)           | (1.68)            | (0.08)           | (0.07)           | -              | -
    GMM-LN    | mean      | 3.83              | 3.88              | 0.95             | 0.95             | 0.004          | 0.004
              | median    | [3.60]            | [3.71]            | [0.95]           | 0.95             | [0.004]        | 0.004
              | s.d. {#sd} | (1.18)           | (0.98)            | (0.004)          | (0.01)           | (0.001)        | (0.001)
    GMM-D     | mean      | 4.32              | 3.75              | 0.95             | 0.95             | -              | -
              | median    | [3.86]            | [3.53]            | [0.95]           | [0.95]           | -              | -
              | s.d. {#sd} | (1.83)           | (1.05)            | (0.003)          | (0.002)          | -              | -
  ours: SELECT estimator, statistic, cell, ours, se FROM cells WHERE rates = 'household'
  simulated: true
  cells:
    - row: [mean, median]
      column: [beta15, beta25]
      tolerance: 0.01
    - row: [AGMM.mean, AGMM.sd]
      basis: assumed
      beside:
        Untrimmed: SELECT estimator, statistic, cell, undiscarded AS ours FROM cells WHERE rates = 'household'
      note: >-
        AGMM's $\gamma$ is one over a slope that can be near zero, so it has no mean or variance, and this cell depends on the range
        that is kept.
      finding: AGMM's mean and dispersion are set by a few extreme panels
      if_differs: We tried keeping every estimate, as shown beside.
    - row: [EGMM, GMM-D]
      basis: assumed
      beside:
        With our screen (fitted): SELECT estimator, statistic, cell, screened AS ours FROM cells WHERE rates = 'household'
      <<: *roots
    - {row: GMM-LN, <<: *weighting}
    - {row: [GMM-LN.mean, GMM-LN.median], column: [beta15, beta25, nu15, nu25], <<: *the_truth}
    - {row: GMM-D.median, column: [beta15, beta25], <<: *the_truth}

- id: table3
  exhibit: Table 3
  title: Estimates from the PSID, 1974-87
  caption: Standard errors allow for heteroskedasticity only.
  stub: 2
  printed: |
    Estimator |            | $\gamma$ {#gamma} | $\beta$ {#beta} | $\nu$ {#nu} | $\theta$ {#theta}
    AGMM      | estimate   | 2.33              | -               | -           | 0.045
              | s.e. {#se} | (0.77)            | -               | -           | (0.03)
    EGMM      | estimate   | 1.15              | 0.87            | -           | 0.186
              | s.e. {#se} | (0.23)            | (0.05)          | -           | (0.47)
    GMM-LN    | estimate   | 1.45              | 0.99            | 0.085       | 0.894
              | s.e. {#se} | (0.27)            | (0.10)          | (0.05)      | (0.51)
    GMM-D     | estimate   | 1.53              | 0.93            | -           | 0.729
              | s.e. {#se} | (0.66)            | (0.71)          | -           | (0.51)
  ours: |
    SELECT estimator, statistic, parameter, ours, nullif(status, 'ok') AS note
    FROM psid_estimates UNPIVOT INCLUDE NULLS (ours FOR statistic IN (estimate, se))
  basis: assumed
  finding: Our PSID sample does not give the paper's estimates
  if_differs: >-
    The sample may not be the paper's: its upper age limit is illegible, and it does not define
    savings, the deflator or the timing of the rate. No other cause has been looked for.
  cells:
    - {row: estimate, column: beta, tolerance: 0.01}

- id: table4
  exhibit: Table 4
  title: Parameter values
  claims:
    - {label: 'Risk aversion, $\gamma$', printed: 4, ours: SELECT $gamma, input: true}
    - {label: 'Discount factor, $\beta$', printed: ".95", ours: SELECT $beta, input: true}
    - {label: 'Discount rate, $1/\beta - 1$', printed: ".053", ours: SELECT 1 / $beta - 1, input: true}
    - {label: 'S.d. of permanent shocks, $\sigma_n$', printed: ".02", ours: SELECT $sigma_n, input: true}
    - {label: 'S.d. of transitory shocks, $\sigma_u$', printed: ".1", ours: SELECT $sigma_u, input: true}
    - {label: 'Mean interest rate, $\mu$', printed: ".05", ours: SELECT $mu, input: true}
    - {label: 'Its autoregressive coefficient, $\rho$', printed: ".6", ours: SELECT $rho, input: true}
    - {label: 'S.d. of its innovation, $\sigma_\epsilon$', printed: ".025", ours: SELECT $sigma_r, input: true}
    - {label: 'Variance of log measurement error, $\nu$', printed: ".004", ours: SELECT $nu, input: true}
    - id: noise
      label: Noise as a share of the variance of growth
      printed: 75%
      scale: 100
      ours: SELECT avg(noise_share) FROM monte_carlo
      if_differs: >-
        Noise adds $2\nu$ to the variance of growth. We tried $\nu = 0.00075$, which gives a share of
        {{SELECT format('{:.0f}%', 100 * avg(noise_share)) FROM noise WHERE nu = 0.00075}}, but then EGMM's median $\beta$ is
        {{SELECT format('{:.2f}', median) FROM noise WHERE nu = 0.00075 AND rates = 'household' AND estimator = 'EGMM' AND parameter = 'beta'}}
        and not the printed {{printed:table2.EGMM.median.beta15}}.
