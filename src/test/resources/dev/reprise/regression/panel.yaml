# Synthetic workers who change firms. The stages' names are those of the fits in peers.R.
stages:
  data:
    kind: sql
    query: |
      WITH draws AS MATERIALIZED (
        SELECT i, i // 6 AS person, 2000 + i % 6 AS year, person // 10 AS region, random() AS u,
               (person + (random() < 0.2)::INT * (1 + i % 3)) % 15 + 15 * (person >= 60)::INT AS firm,
               random() AS z1, random() AS z2, random() AS z3, random() AS x, 1 + 3 * random() AS w,
               ['low', 'mid', 'top'][1 + floor(3 * random())::INT] AS grade, random() AS keep
        FROM range(600) t(i)),
      endogenous AS MATERIALIZED (
        SELECT *, z1 + z2 + u + random() AS s, z3 - z2 + u * random() AS q FROM draws)
      SELECT * EXCLUDE (keep, u), i % 3 AS m, 3 * random() AS r1, 3 * random() AS r2, 3 * random() AS r3,
             3 * random() AS r4, 3 * random() AS r5, 3 * random() AS r6,
             CASE WHEN i % 41 > 0 THEN x + s - q + sin(person) + cos(firm) + u * (1 + 3 * x) END AS y
      FROM endogenous WHERE keep < 0.85 AND (person > 4 OR i % 6 = 1)
  robust: {kind: regression, inputs: [data], outcome: y, regressors: [x, grade], categorical: [grade]}
  classical: {like: robust, errors: classical, weight: w}
  clustered: {like: robust, cluster: region, weight: w}
  one_way: {like: robust, absorb: [person]}
  nested: {like: robust, absorb: [person], cluster: region}
  two_way: {like: robust, absorb: [person, year], cluster: person}
  three_way: {like: robust, absorb: [person, firm, year], weight: w}
  crossed: {like: robust, absorb: [[region, year], firm], cluster: person}
  iv: {kind: regression, inputs: [data], outcome: y, regressors: [s, x], instruments: {s: [z1, z2]}}
  iv_absorbed: {like: iv, absorb: [firm, year], weight: w, cluster: person}
  iv_two: {like: iv, regressors: [s, x, q], instruments: {s: [z1, z2], q: [z3]}, errors: classical}
  imputed: {like: robust, implicate: m, weight: w}
  replicated: {like: imputed, replicate_weights: {columns: r?, method: brr}}
  theirs: {kind: command, run: Rscript peers.R, files: [peers.R], inputs: [data], outputs: [theirs.csv]}
