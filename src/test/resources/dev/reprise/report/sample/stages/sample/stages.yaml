params: {gamma: 4.78}
stages:
  shares:
    kind: sql
    params: {gamma: "${gamma}"}
    query: SELECT bracket, bracket / $gamma / 4 AS stocks, bracket / 20 AS business FROM range(1, 4) t(bracket)
  awkward:
    kind: sql
    query: |
      SELECT label, 1.5 AS amount FROM unnest([
        '<script>alert(1)</script>', 'R&D 5% a_b \input{x} #1 ~^', '=1+1', '[Émile] --data γ≥0 中', '$5-$10']) t(label)
  households: {kind: ingest, file: households.csv}
  survey:
    kind: sql
    inputs: [households]
    aggregate: true
    query: SELECT count(*) AS n, avg(income) AS income FROM households
  verdicts: {kind: compare, claims: claims.yaml}
  report: {kind: report, text: report.md}
