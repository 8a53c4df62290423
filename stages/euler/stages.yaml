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
  noise_replications: 300
  keep_spurious: false  # true turns off our screen of roots; see the report

stages:
  verdicts:
    kind: compare
    description: Every surviving printed number and statement against ours
    claims: [claims/tables.yaml, claims/statements.yaml]
    params: {gamma: "${gamma}", beta: "${beta}", sigma_n: "${sigma_n}", sigma_u: "${sigma_u}",
             mu: "${mu}", rho: "${rho}", sigma_r: "${sigma_r}", nu: "${nu}"}

  report:
    kind: report
    description: The replication report
    text: report.md
