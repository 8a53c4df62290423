# The equilibrium, the appendix's algorithm and the simulations.
stages:
  states:
    kind: sql
    description: Three levels of capital, and bonds from one limit to the other, closer near each
    params:
      beta: "${beta}"
      theta: "${theta}"
      delta: "${delta}"
      participation: "${participation}"
      limit_stockholder: "${limit_stockholder}"
      limit_other: "${limit_other}"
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

  policy:
    kind: model
    description: The laws of motion and the bond price
    model: participation.policy
    inputs: [states]
    params:
      <<: &economy
        beta: "${beta}"
        eis_stockholder: "${eis_stockholder}"
        eis_other: "${eis_other}"
        risk_aversion: "${risk_aversion}"
        participation: "${participation}"
        theta: "${theta}"
        delta: "${delta}"
        shock_sd: "${shock_sd}"
        shock_persistence: "${shock_persistence}"
        limit_stockholder: "${limit_stockholder}"
        limit_other: "${limit_other}"
      method: "${method}"

  capital_grids:
    kind: model
    description: Whether eight points for capital are enough
    model: participation.policy
    inputs: [states]
    matrix: {capital_points: [8, 16]}
    params: *economy

  appendix_pass:
    kind: model
    description: One pass of the appendix's algorithm from our solution, on each grid that it names
    model: participation.appendix_pass
    matrix: {appendix_wealth_points: [60, 80, 100]}
    params: *economy

  simulation:
    kind: model
    description: Shares, moments and estimated elasticities in long histories
    model: participation.simulation
    params:
      <<: &histories
        <<: *economy
        periods: "${periods}"
        burn_in: "${burn_in}"
        seed: "${seed}"
        replications: "${sweep_replications}"
      replications: "${replications}"
      method: "${method}"

  by_limit:
    kind: model
    description: The same as the stockholders' limit varies
    model: participation.simulation
    matrix: {limit_stockholder: [2, 4, 8, 16]}
    params: *histories

  by_participation:
    kind: model
    description: The same as participation varies
    model: participation.simulation
    matrix: {participation: [0.1, 0.3, 0.5, 0.7, 0.9]}
    params: *histories

  all_like_stockholders:
    kind: model
    description: A representative agent with the stockholders' elasticity
    model: participation.simulation
    params: {<<: *histories, participation: 1}

  all_like_others:
    kind: model
    description: A representative agent with the non-stockholders' elasticity
    model: participation.simulation
    params:
      <<: *histories
      participation: 1
      eis_stockholder: "${eis_other}"

  economies:
    kind: sql
    description: Each statistic in the three economies
    inputs: [simulation, all_like_stockholders, all_like_others]
    query: |
      SELECT statistic, s.value AS limited, s.sd,
        h.value AS like_stockholders, n.value AS like_others
      FROM simulation s
      JOIN all_like_stockholders h USING (statistic)
      JOIN all_like_others n USING (statistic)
      ORDER BY statistic
