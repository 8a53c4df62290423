# Sections 2 to 5: the linearised economy. Every experiment uses the same random draws.
stages:
  typical_agents:
    kind: model
    description: The agents and shocks of the first replication
    model: debt.draw
    inputs: [drivers]
    params: &population
      <<: &economy
        beta: "${beta}"
        gamma: "${gamma}"
        j: "${j}"
        delta: "${delta}"
        ltv: "${ltv}"
        phi: "${phi}"
        rho_z: "${rho_z}"
      agents: "${agents}"
      patient_share: "${patient_share}"
      creditor_share: "${creditor_share}"
      initial_debt: "${initial_debt}"
      seed: "${seed}"

  typical:
    kind: model
    description: Every agent's path in the first replication (Figure 2)
    model: debt.linear
    inputs: {agents: typical_agents, shocks: typical_agents_shocks, drivers: drivers}
    params: &expectations
      <<: *economy
      rho_a: "${rho_a}"
      rho_m: "${rho_m}"
      approximation: "${approximation}"

  twin_agents:
    kind: sql
    description: Adds two agents for Figure 4, one patient and one not, with the same income and debt
    inputs: [typical_agents]
    query: |
      WITH twin AS (SELECT arg_max(debt / income, agent) AS debt FROM typical_agents),
           lent AS (SELECT -sum(debt) AS loans FROM typical_agents WHERE debt < 0)
      SELECT -1 AS agent, true AS patient, 1.0 AS income, debt FROM twin
      UNION ALL SELECT 0, false, 1.0, debt FROM twin
      UNION ALL    -- the creditors lend to them too
      SELECT agent, patient, income, a.debt * if(a.debt < 0, 1 + 2 * twin.debt / loans, 1)
      FROM typical_agents AS a, twin, lent
      ORDER BY agent

  twin_shocks:
    kind: sql
    description: Gives both of them the shocks of agent 1
    inputs: [typical_agents_shocks]
    query: |
      SELECT year, agent, shock FROM typical_agents_shocks
      UNION ALL
      SELECT year, twin, shock FROM typical_agents_shocks, (VALUES (-1), (0)) AS twins(twin) WHERE agent = 1
      ORDER BY year, agent

  twins:
    kind: model
    description: The paths of Figure 4
    model: debt.linear
    inputs: {agents: twin_agents, shocks: twin_shocks, drivers: drivers}
    params: *expectations

  baseline: &simulation
    kind: model
    description: The paper's experiment (Table 2, Figures 5 to 8)
    model: debt.simulate
    inputs: [drivers]
    params: &baseline
      <<: [*population, *expectations]
      replications: "${replications}"

  inequality_only:
    <<: *simulation
    description: The individual shocks alone (Figures 9 and 10)
    params: {<<: &debt_only {<<: *baseline, detailed: false}, shocks: inequality}

  by_shock:
    <<: *simulation
    description: The aggregate shocks alone and together, whose effects hardly vary with the draw
    params: {<<: *debt_only, replications: 20}
    matrix: {shocks: [aggregate, income, ltv]}

  by_patient_share:
    <<: *simulation
    description: Table 3
    params: *debt_only
    matrix: &shares {patient_share: [0.9, 0.75, 0.65, 0.55]}

  by_sorting:
    <<: *simulation
    description: Section 5.2, with initial debts ranked against incomes or with them
    params: *debt_only
    matrix: {debt_sorting: [negative, positive]}

  by_persistence:
    <<: *simulation
    description: Table 4
    params: *debt_only
    matrix: {rho_z: [0, 0.25, 0.5, 0.65, 0.75, 0.85, 0.95, 0.97, 0.99]}

  three_components:
    <<: *simulation
    description: Section 5.3, with near-permanent, persistent and transitory shocks in equal parts
    params:
      <<: *debt_only
      rho_z: 0.85
      other_components: [[0.985, 0.3333333333], [0, 0.3333333333]]

  fewer_agents:
    <<: *simulation
    description: Footnote 15
    params: {<<: *debt_only, agents: 200}

  # The rest are our own checks, most of which need fewer replications.
  smaller_phi:
    <<: *simulation
    description: The baseline with next to no cost of holding debt
    params: {<<: &check {<<: *debt_only, replications: 100}, phi: 0.000001}

  higher_gamma:
    <<: *simulation
    description: The baseline with the two discount factors half as far apart (Section 3.2)
    params: {<<: *check, gamma: 0.915}

  in_levels:
    <<: *simulation
    description: The baseline, linear in levels so that the bond market clears exactly
    params: {<<: *debt_only, approximation: levels}

  with_p90_p10:
    <<: *simulation
    description: The baseline with the 90/10 ratio as the stand-in for inequality
    inputs: {drivers: drivers_p90_p10}
    params: *check

  with_late_rise:
    <<: *simulation
    description: The baseline with inequality flat until 1980
    inputs: {drivers: drivers_late}
    params: {<<: *check, detailed: true}

  stretched:
    <<: *simulation
    description: Table 2 with the income cycle stretched
    inputs: {drivers: drivers_stretched}
    params: {<<: *check, detailed: true}

  stretched_by_share:
    <<: *simulation
    description: Table 3 with the income cycle stretched
    inputs: {drivers: drivers_stretched}
    params: *check
    matrix: *shares

  debt_path:
    kind: sql
    description: Debt in the baseline and in the data, year by year
    inputs: [baseline, facts]
    query: |
      SELECT year, ratio.median AS model, ratio.p10, ratio.p90, ratio.se, debt_to_income AS data,
             growth.median AS model_growth, detrended_debt_growth AS data_growth
      FROM facts JOIN baseline AS ratio USING (year) JOIN baseline AS growth USING (year)
      WHERE ratio.series = 'debt_to_income' AND growth.series = 'debt_growth'
      ORDER BY year

  changes:
    kind: sql
    description: Each series of the baseline in its first and last year
    inputs: [baseline]
    query: |
      SELECT series, arg_min(median, year) AS early, arg_max(median, year) AS late, late - early AS rise
      FROM baseline GROUP BY series ORDER BY series
