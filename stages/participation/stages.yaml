# Guvenen (2005): the appendix to "Reconciling Conflicting Evidence on the Elasticity of
# Intertemporal Substitution".
include: [hall.yaml, surveys.yaml, model.yaml]

params:
  # Assumed, at an annual frequency: the appendix prints no calibration.
  beta: 0.96
  eis_stockholder: 1
  eis_other: 0.1
  risk_aversion: 3
  participation: 0.3
  theta: 0.3
  delta: 0.08
  shock_sd: 0.031
  shock_persistence: 0.9
  limit_stockholder: 4      # in steady-state wages
  limit_other: 0.3
  # Printed
  periods: 60000
  burn_in: 3000
  first_year: 1951
  last_year: 1984
  variance_windows: [0, 4, 8, 12, 16]     # quarters; 0 leaves the variance out
  cex_year: 2000
  rental_rate: 0.088                      # of a house's value, a year
  # Ours
  seed: 1
  replications: 10
  sweep_replications: 4
  swept_limits: [2, 4, 8, 16]
  swept_participation: [0.1, 0.3, 0.5, 0.7, 0.9]
  method: time_iteration    # or appendix, for the stages `policy` and `simulation`

stages:
  verdicts:
    kind: compare
    description: Every number and statement of the appendix against ours
    claims: [claims/model.yaml, claims/hall.yaml, claims/surveys.yaml]
    params: [eis_stockholder, eis_other, participation, periods, burn_in, rental_rate, cex_year]

  report:
    kind: report
    description: The replication report
    text: report.md
    params: [periods, burn_in, replications, sweep_replications, rental_rate, participation, eis_stockholder, eis_other]
