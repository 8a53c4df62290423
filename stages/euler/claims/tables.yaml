# Our copy of the paper has lost Table 1 above GMM-LN's standard deviations, and EGMM's means in
# Table 2. Only what survives is claimed; the report gives our values for the rest.
# EGMM and GMM-D are `fitted`: they rest on a screen of roots that we chose after seeing results.
- id: table1
  exhibit: Table 1
  title: Monte Carlo results, common interest rates
  caption: Only these rows survive in our copy of the paper. “All fits” adds the panels whose only roots we screen out.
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
  cells:
    - row: [mean, median]
      column: [beta15, beta25]
      tolerance: 0.01
    - row: GMM-LN
      if_differs: >-
        The cause is not established. In some panels the search runs towards a gamma of zero, where nu
        explodes; we count those as failed, and the paper does not say what it did.
    - row: GMM-D
      basis: fitted
      beside:
        All fits: SELECT estimator, statistic, cell, undiscarded AS ours FROM cells WHERE rates = 'common'
      if_differs: &roots >-
        The cause is not established. GMM-D often has no root, or several, and the paper does not say
        which it kept. We tried keeping the spurious roots too, as shown beside.

- id: table2
  exhibit: Table 2
  title: Monte Carlo results, interest rates that vary across households
  caption: EGMM's means are lost from our copy of the paper. “All fits” adds the panels whose only roots we screen out, and AGMM outside the range.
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
  cells:
    - row: [mean, median]
      column: [beta15, beta25]
      tolerance: 0.01
    - row: [AGMM.mean, AGMM.sd, EGMM, GMM-D]
      basis: assumed
      beside:
        All fits: SELECT estimator, statistic, cell, undiscarded AS ours FROM cells WHERE rates = 'household'
    - {row: [EGMM, GMM-D], basis: fitted}
    - row: AGMM
      if_differs: >-
        AGMM's gamma is one over a slope that can be near zero, so it has no variance: the standard
        deviation of 1,000 draws is set by the largest few, and by the range that is kept.
    - row: EGMM
      if_differs: >-
        EGMM has no root in some panels, where AGMM's gamma tends to be high, so leaving them out lowers
        ours. The paper does not say how it treated them.
    - row: GMM-LN
      if_differs: >-
        The cause is unknown. Hardly any fit fails here, so the rule for discarding is not it; the paper
        does not give its weighting matrix.
    - row: GMM-D
      if_differs: *roots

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
        Noise adds twice nu to the variance of growth, and these households smooth so well that true
        growth adds little. The other entries of Table 4 do not give this share.
