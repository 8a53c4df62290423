# yaml-language-server: $schema=../../pipeline.schema.json
# The discount factor and risk aversion, from wealth by age in the Survey of Consumer Finances.
params:
  year: 2007          # the wave: change it, and call 'reprise run'
  # These are assumed, not estimated.
  r: 0.03             # the real interest rate
  rho: 0.95           # the persistence of log earnings
  sd: 0.15            # the s.d. of its innovation
  hazard: 0.0005      # the chance of dying at 25
  ageing: 0.085       # the yearly growth of that chance

stages:
  scf: {kind: scf, year: "${year}"}

  replicates:
    kind: ingest
    description: The replicate weights, which give standard errors. All else runs without them
    file: "scf/scf${year}rw1s.zip"
    url: "https://www.federalreserve.gov/econres/files/scf${year}rw1s.zip"
    source: "Federal Reserve Board, Survey of Consumer Finances ${year}, replicate weights"
    public: true

  workers:
    kind: sql
    description: Households whose head is 25 to 64, in five-year groups that are named by their middle age
    inputs: [scf]
    query: |
      SELECT household, implicate, wgt, networth, income, age // 5 * 5 + 2 AS age
      FROM scf WHERE age BETWEEN 25 AND 64

  wealth:
    kind: statistics
    description: The targets
    inputs: {data: workers, replicates: replicates}
    optional: [replicates]
    weight: wgt
    implicate: implicate
    by: [age]
    statistics: {ratio: {median: networth, over: income}}
    replicate_weights: {columns: wt1b*, multiplicities: mm*, key: {household: yy1}, method: bootstrap, implicates: first}
    covariance: true

  earners:
    kind: sql
    description: Households with more than $1,000 from work, business, pensions and transfers
    inputs: [scf]
    query: |
      SELECT implicate, wgt, ln(earned) AS log_earnings, (age >= 65)::INTEGER AS retired,
             if(age < 65, (age - 25) / 10, 0) AS decades, decades ^ 2 AS decades2, decades ^ 3 AS decades3
      FROM (SELECT *, wageinc + bussefarminc + ssretinc + transfothinc AS earned FROM scf)
      WHERE age BETWEEN 25 AND 89 AND earned > 1000

  earnings:
    kind: regression
    description: Log earnings as a cubic in age until 64, and a constant from 65
    inputs: {data: earners}
    outcome: log_earnings
    regressors: [decades, decades2, decades3, retired]
    weight: wgt
    implicate: implicate

  profile:
    kind: sql
    description: Fitted earnings and assumed survival at each age
    inputs: [earnings]
    params: [hazard, ageing]
    query: |
      SELECT age, age < 65 AS risky, 1 - $hazard * exp($ageing * (age - 25)) AS survival,
             exp(constant + if(risky, decades * x + decades2 * x ^ 2 + decades3 * x ^ 3, retired)) AS earnings
      FROM (PIVOT (SELECT term, estimate FROM earnings) ON term USING first(estimate)),
           (SELECT age, (age - 25) / 10 AS x FROM range(25, 90) AS t(age))
      ORDER BY age

  chain:
    kind: model
    description: The assumed earnings risk
    model: markov.rouwenhorst
    params: [rho, sd, {states: 7}]

  life:
    kind: model
    description: The life cycle at the preferences that fit the targets best
    model: household.life_cycle
    inputs: {income: chain, profile: profile}
    # For speed, the asset grid is below the default, and the policy and distribution tables show two of its points.
    params: [r, {points: 600, table_points: 2}]
    calibrate:
      unknowns: {beta: [0.7, 1.05], sigma: [0.5, 15]}
      targets: wealth
      covariance: wealth_covariance
      moments: |
        SELECT age // 5 * 5 + 2 AS age, avg(median_assets) / avg(median_income) AS estimate
        FROM life GROUP BY 1

  report:
    kind: report
    text: report.md
    params: [year]
