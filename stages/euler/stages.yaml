# Alan, Attanasio and Browning: estimating Euler equations with noisy consumption data.
include: [psid.yaml, model.yaml]

params:
  # Table 4
  gamma: 4
  beta: 0.95
  sigma_n: 0.02
  sigma_u: 0.1
  mu: 0.05
  rho: 0.6
  sigma_r: 0.025        # of the innovation, as the appendix defines it
  nu: 0.004
  # Section 3
  periods: 100
  households: 100
  replications: 1000
  # Ours
  seed: 1
  keep_spurious: true   # every root counts; false judges with our screen of roots (see the report)
  other_searches: 250   # panels on which other ways to search are also tried
  noise_replications: 200
  large_households: 1000
  large_replications: 20
  resamples: 50         # of the replications, for the simulation error of each statement

stages:
  verdicts:
    kind: compare
    description: Every surviving printed number and statement against ours
    claims: [claims/tables.yaml, claims/statements.yaml]
    params: [gamma, beta, sigma_n, sigma_u, mu, rho, sigma_r, nu]

  report:
    kind: report
    description: The replication report
    text: report.md
    params: [keep_spurious, resamples, other_searches, large_households, large_replications]
