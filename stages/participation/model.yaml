# The equilibrium, the appendix's algorithm and the simulations.
params:
  economy: [beta, eis_stockholder, eis_other, risk_aversion, participation, theta, delta, shock_sd, shock_persistence,
            limit_stockholder, limit_other]

stages:
  states:
    kind: sql
    description: Three levels of capital, and bonds from one limit to the other, closer near each
    params: [beta, theta, delta, participation, limit_stockholder, limit_other]
    query: |
      WITH steady AS (
        SELECT pow($theta / (1 / $beta - 1 + $delta), 1 / (1 - $theta)) AS k,
          (1 - $theta) * pow(k, $theta) AS wage,
          -(1 - $participation) * $limit_other * wage AS lowest,
          $participation * $limit_stockholder * wage AS highest)
      SELECT DISTINCT k * multiple AS capital,
        lowest + (highest - lowest) * (1 - cos(pi() * step / 60)) / 2 AS bonds, z
      FROM steady, unnest([0.92, 1, 1.08]) m(multiple), range(61) s(step), range(2) p(z)
      ORDER BY z, capital, bonds

  wealth_floor:
    kind: sql
    description: The stockholders' share of steady-state wealth when they owe all that they may
    params: [beta, theta, delta, participation, limit_stockholder]
    query: |
      SELECT (1 - $theta) / $theta * (1 / $beta - 1 + $delta) AS wage_over_capital,
        1 - $beta * $participation * $limit_stockholder * wage_over_capital AS least_share

  policy:
    kind: model
    description: The laws of motion and the bond price
    model: participation.policy
    inputs: [states]
    params: ["${economy}", method]

  capital_grids:
    like: policy
    description: Whether eight points for capital are enough
    matrix: {capital_points: [8, 16]}
    params: {method: time_iteration}

  appendix_pass:
    kind: model
    description: One pass of the appendix's algorithm from our solution, on each grid that it names
    model: participation.appendix_pass
    matrix: {appendix_wealth_points: [60, 80, 100]}
    params: ["${economy}"]

  simulation:
    kind: model
    description: Shares, moments and estimated elasticities in long histories
    model: participation.simulation
    params: ["${economy}", periods, burn_in, seed, replications, method]

  by_limit:
    like: simulation
    description: The same as the stockholders' limit varies
    matrix: {limit_stockholder: "${swept_limits}"}
    params: {replications: "${sweep_replications}", method: time_iteration}

  by_participation:
    like: by_limit
    description: The same as participation varies
    matrix: {participation: "${swept_participation}"}

  all_like_stockholders:
    like: by_participation
    description: A representative agent with the stockholders' elasticity
    params: {participation: 1}

  all_like_others:
    like: all_like_stockholders
    description: A representative agent with the non-stockholders' elasticity
    params: {eis_stockholder: "${eis_other}"}

  economies:
    kind: sql
    description: Each statistic in the three economies
    inputs: [simulation, all_like_stockholders, all_like_others]
    params: [replications]
    query: |
      SELECT statistic, s.value AS limited, s.sd,
        h.value AS like_stockholders, n.value AS like_others,
        s.sd / sqrt($replications) AS own_se    -- errs high, as mirrored pairs cancel some noise
      FROM simulation s
      JOIN all_like_stockholders h USING (statistic)
      JOIN all_like_others n USING (statistic)
      ORDER BY statistic
