# yaml-language-server: $schema=../../pipeline.schema.json
params:
  min_age: 25
  gamma: 4

stages:
  households:
    kind: ingest
    file: published/households.csv
    source: Twelve synthetic households, to be replaced by your own data
    public: true

  groups:
    kind: sql
    inputs: [households]
    params: {min_age: "${min_age}"}
    sql: groups.sql
    aggregate: true

  solved:
    kind: model
    model: portfolio.closed_form      # 'reprise models' lists the others
    inputs: {groups: groups}
    params:
      gamma: "${gamma}"
      rho: 0.025
      eta: 0.15
      chi: 3
      r_f: 0.03
      mu_y: 0.01
      sigma_y: 0.05
      mean_returns: [0.07]
      volatilities: [0.2]
      correlations: [[1]]
      income_loadings: [1]

  verdicts:
    kind: compare
    claims: claims.yaml

  report:
    kind: report
    text: report.md
