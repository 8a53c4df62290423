# Sections 2 to 5: the linearised economy. Every experiment uses the same random draws.
stages:
  typical_agents:
    kind: model
    description: The agents and shocks of the first replication
    model: debt.draw
    inputs: [drivers]
    params: ["${economy}", rho_z, agents, patient_share, creditor_share, initial_debt, seed]

  typical:
    kind: model
    description: Every agent's path in the first replication (Figure 2)
    model: debt.linear
    inputs: {agents: typical_agents, shocks: typical_agents_shocks, drivers: drivers}
    params: ["${economy}", rho_z, rho_a, rho_m, approximation]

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
    like: typical
    description: The paths of Figure 4
    inputs: {agents: twin_agents, shocks: twin_shocks}

  baseline:
    kind: model
    description: The paper's experiment (Table 2, Figures 5 to 8)
    model: debt.simulate
    inputs: {drivers: drivers}
    params: ["${economy}", rho_z, rho_a, rho_m, approximation, agents, patient_share, creditor_share, initial_debt, seed, replications]

  inequality_only:
    like: baseline
    description: The individual shocks alone (Figures 9 and 10)
    params: {detailed: false, shocks: inequality}

  by_shock:
    like: baseline
    description: The aggregate shocks alone and together, whose effects hardly vary with the draw
    params: {detailed: false, replications: 20}
    matrix: {shocks: [aggregate, income, ltv]}

  by_patient_share:
    like: baseline
    description: Table 3
    params: {detailed: false}
    matrix: {patient_share: [0.9, 0.75, 0.65, 0.55]}

  by_sorting:
    like: baseline
    description: Section 5.2, with initial debts ranked against incomes or with them
    params: {detailed: false}
    matrix: {debt_sorting: [negative, positive]}

  by_persistence:
    like: baseline
    description: Table 4
    params: {detailed: false}
    matrix: {rho_z: [0, 0.25, 0.5, 0.65, 0.75, 0.85, 0.95, 0.97, 0.99]}

  three_components:
    like: baseline
    description: Section 5.3, with near-permanent, persistent and transitory shocks in equal parts
    params: {detailed: false, rho_z: 0.85, other_components: [[0.985, 0.3333333333], [0, 0.3333333333]]}

  fewer_agents:
    like: baseline
    description: Footnote 15
    params: {detailed: false, agents: 200}

  # The rest are our own checks.
  smaller_phi:
    like: baseline
    description: The baseline with next to no cost of holding debt
    params: [&check {detailed: false, replications: "${check_replications}"}, {phi: 0.000001}]

  higher_gamma:
    like: baseline
    description: The baseline with the two discount factors half as far apart (Section 3.2)
    params: [*check, {gamma: 0.915}]

  in_levels:
    like: baseline
    description: The baseline, linear in levels so that the bond market clears exactly
    params: {detailed: false, approximation: levels}

  agents_in_levels:
    like: in_levels
    description: The same with the statistics of individuals, which hardly vary with the draw
    params: {detailed: true, replications: 20}

  with_p90_p10:
    like: baseline
    description: The baseline with the 90/10 ratio as the stand-in for inequality
    inputs: {drivers: drivers_p90_p10}
    params: *check

  with_late_rise:
    like: with_p90_p10
    description: The baseline with inequality flat until 1980
    inputs: {drivers: drivers_late}
    params: {detailed: true}

  without_break:
    like: with_p90_p10
    description: The baseline without the Census series' jump in 1993
    inputs: {drivers: {table: drivers_without_break, matching: [inequality]}}
    matrix: {inequality: [no_break, no_break_rescaled]}

  by_band:
    like: with_late_rise
    description: The baseline by two other readings of the paper's filter
    inputs: {drivers: {table: drivers_by_band, matching: [band]}}
    matrix: {band: [two_to_eight, least_squares]}

  stretched:
    like: with_late_rise
    description: Table 2 with the cycle of 2 to 8 years, stretched to the printed volatility
    inputs: {drivers: drivers_stretched}

  stretched_by_share:
    like: with_p90_p10
    description: Table 3 with that cycle
    inputs: {drivers: drivers_stretched}
    matrix: {patient_share: [0.9, 0.75, 0.65, 0.55]}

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

  variants:
    kind: sql
    description: The baseline and our checks of it, one row each
    inputs: [facts, baseline, by_band, stretched, in_levels, with_late_rise, with_p90_p10, without_break, inequality_only,
             smaller_phi, higher_gamma]
    sql: variants.sql

  variant_statistics:
    kind: sql
    description: The statistics of the baseline and of those checks that measure individuals
    inputs: [baseline_moments, by_band_moments, stretched_moments, agents_in_levels_moments, with_late_rise_moments]
    query: |
      SELECT 'baseline' AS variant, moment, median FROM baseline_moments
      UNION ALL SELECT band, moment, median FROM by_band_moments
      UNION ALL SELECT 'stretched', moment, median FROM stretched_moments
      UNION ALL SELECT 'levels', moment, median FROM agents_in_levels_moments
      UNION ALL SELECT 'late', moment, median FROM with_late_rise_moments
      ORDER BY variant, moment
