-- The macros of docs/statistics.md. A name that starts with _ is a helper.
-- Ranks within 1e-12 of each other count as equal, so that rounding in a sum of weights cannot
-- move a quantile. WeightedSample.java makes the same choices.

-- Called directly, error() would keep a query from reusing the alias of any macro's result.
CREATE MACRO _fail(message) AS list_transform([message], lambda _text: error(_text))[1];

-- The weight of a row that counts, and null for one that does not.
CREATE MACRO _weight(x, w) AS CASE
  WHEN x IS NULL OR w IS NULL OR w = 0 THEN NULL
  WHEN w < 0 OR NOT isfinite(w::DOUBLE)
    THEN _fail('A weight is ' || w || '. Weights must be finite and not negative.')
  WHEN isnan(x::DOUBLE)
    THEN _fail('A value is NaN, as from 0/0. Make it null to leave it out: a / nullif(b, 0).')
  ELSE w::DOUBLE END;

CREATE MACRO _rank(p) AS CASE
  WHEN p < 0 OR p > 1 THEN _fail('A rank is ' || p || '. Give a fraction from 0 to 1.')
  ELSE p::DOUBLE END;

CREATE MACRO _increasing(cuts) AS CASE
  WHEN cuts = list_sort(cuts) AND list_count(cuts) = len(cuts) THEN cuts
  ELSE _fail('Cut-offs must increase and none may be missing: ' || coalesce(cuts::VARCHAR, 'NULL'))
  END;

CREATE MACRO _kept(v, x, w) AS list(v::DOUBLE) FILTER (_weight(x, w) IS NOT NULL);

-- A list that starts with a group's values in order and their weights. The macros of one query
-- share it. DuckDB runs a lambda on 2048 elements at once, and so would hold the working memory of
-- that many groups; the nulls that follow a large group give it a turn of its own.
CREATE MACRO _sorted(x, w) AS list_transform(
  range(least(2048, 1 + len(_kept(x, x, w)) // 128)),
  lambda _i: CASE WHEN _i = 0 AND _kept(x, x, w) IS NOT NULL THEN
    list_transform([list_grade_up(_kept(x, x, w)::DOUBLE[])], lambda _order:
      {x: list_transform(_order, lambda _j: _kept(x, x, w)[_j]),
       w: list_transform(_order, lambda _j: _kept(w, x, w)[_j])})[1] END);

-- One group's list on its own. To put the original in another list would copy every group's.
CREATE MACRO _alone(amounts) AS list_transform(amounts, lambda _amount: _amount);

-- For list_reduce: a state, and a place for each time that a list of this length can be halved.
CREATE MACRO _halvings(state, amounts) AS
  list_resize([state], 1 + ceil(log2(len(amounts)))::BIGINT);

CREATE MACRO _sum(amounts) AS coalesce(list_aggregate(amounts::DOUBLE[], 'fsum'), 0);

-- The first row at which the weights add up to a target, and how much of its own weight that takes.
CREATE MACRO _reach(weights, target) AS list_reduce(
  _halvings({w: _alone(weights), place: 1::BIGINT, part: target::DOUBLE}, weights),
  lambda _s, _step: list_transform([_sum(_s.w[:len(_s.w) // 2])], lambda _half:
    CASE WHEN _half >= _s.part AND len(_s.w) > 1
      THEN {w: _s.w[:len(_s.w) // 2], place: _s.place, part: _s.part}
      ELSE {w: _s.w[len(_s.w) // 2 + 1:], place: _s.place + len(_s.w) // 2, part: _s.part - _half}
    END)[1]);

-- What the rows hold up to a target weight.
CREATE MACRO _held(rows, target) AS list_transform([_reach(rows.w, target)], lambda _at:
  list_dot_product(rows.x[:_at.place - 1], rows.w[:_at.place - 1]) + rows.x[_at.place] * _at.part)[1];

CREATE MACRO _pair_sums(amounts) AS list_transform(
  list_zip(amounts[1:-1:2], amounts[2:-1:2]), lambda _p: _p[1] + coalesce(_p[2], 0));

-- The sum over pairs of rows of w w' |x - x'|. Each step counts the pairs between two neighbouring
-- runs of rows, from their weights and holdings, and then joins the runs.
CREATE MACRO _differences(rows) AS list_reduce(
  _halvings({w: _alone(rows.w),
             held: list_transform(list_zip(rows.x, rows.w), lambda _p: _p[1] * _p[2]),
             total: 0::DOUBLE}, rows.w),
  lambda _s, _step: {w: _pair_sums(_s.w), held: _pair_sums(_s.held), total: _s.total
    + list_dot_product(_s.w[1:-2:2], _s.held[2:-1:2])
    - list_dot_product(_s.w[2:-1:2], _s.held[1:-2:2])}).total;

CREATE MACRO weighted_mean(x, w) AS fsum(x::DOUBLE * _weight(x, w)) / fsum(_weight(x, w));

-- Two passes, because the difference of two large moments would lose its digits.
CREATE MACRO weighted_sd(x, w) AS list_transform(
  [{rows: list({x: x::DOUBLE, w: w::DOUBLE}) FILTER (_weight(x, w) IS NOT NULL),
    mean: weighted_mean(x, w), total: fsum(_weight(x, w))}],
  lambda _g: sqrt(
    list_sum(list_transform(_g.rows, lambda _r: _r.w * (_r.x - _g.mean) ^ 2)) / _g.total))[1];

-- A rank may be a subquery, which a lambda cannot hold, so it is zipped in.
CREATE MACRO weighted_quantile(x, w, p) AS list_transform(
  list_zip(_sorted(x, w), [(_rank(p) - 1e-12) * fsum(_weight(x, w))]),
  lambda _g: CASE WHEN _g[2] IS NOT NULL THEN _g[1].x[_reach(_g[1].w, _g[2]).place] END)[1];

CREATE MACRO weighted_median(x, w) AS weighted_quantile(x, w, 0.5);

-- Each row counts with the part of its weight that lies between the two ranks.
CREATE MACRO lorenz_share(x, w, lower, upper) AS list_transform(
  list_zip(_sorted(x, w), [{total: fsum(_weight(x, w)), low: _rank(lower), high: _rank(upper)}]),
  lambda _g: CASE
    WHEN _g[2] IS NULL THEN NULL
    WHEN _g[2].low > _g[2].high THEN _fail('lorenz_share takes the lower rank first.')
    WHEN _g[2].low <= _g[2].high AND _g[2].total > 0
      THEN _held(_g[1], _g[2].high * _g[2].total) - _held(_g[1], _g[2].low * _g[2].total)
    END)[1] / nullif(fsum(x::DOUBLE * _weight(x, w)), 0);

CREATE MACRO lorenz(x, w, p) AS lorenz_share(x, w, 0, p);

CREATE MACRO gini(x, w) AS
  list_transform(_sorted(x, w), lambda _rows: CASE WHEN _rows IS NOT NULL THEN _differences(_rows) END)[1]
  / fsum(_weight(x, w)) / nullif(fsum(x::DOUBLE * _weight(x, w)), 0);

CREATE MACRO weighted_rank(x, w, within := 0) AS CASE WHEN _weight(x, w) IS NOT NULL THEN least(1,
  fsum(_weight(x, w)) OVER (PARTITION BY within ORDER BY x)
  / fsum(_weight(x, w)) OVER (PARTITION BY within)) END;

-- The share of weight strictly below a row. The row lies above the quantile at p if this reaches p.
CREATE MACRO _below(x, w, within) AS CASE WHEN _weight(x, w) IS NOT NULL THEN 1e-12 +
  (fsum(_weight(x, w)) OVER (PARTITION BY within ORDER BY x)
   - fsum(_weight(x, w)) OVER (PARTITION BY within, x))
  / fsum(_weight(x, w)) OVER (PARTITION BY within) END;

CREATE MACRO weighted_ntile(x, w, n, within := 0) AS CASE
  WHEN n < 1 OR n <> floor(n) THEN _fail('weighted_ntile needs a whole number of groups, not ' || n)
  WHEN _weight(x, w) IS NOT NULL AND n IS NOT NULL
    THEN least(n, 1 + floor(_below(x, w, within) * n))::BIGINT END;

CREATE MACRO bracket(x, cuts) AS list_transform(
  [{x: x, cuts: _increasing(cuts)}],
  lambda _g: CASE WHEN _g.x IS NOT NULL
    THEN 1 + len(list_filter(_g.cuts, lambda _cut: _g.x > _cut)) END)[1];

CREATE MACRO weighted_group(x, w, ranks, within := 0) AS
  bracket(_below(x, w, within), list_transform(ranks, lambda _p: _rank(_p)));

CREATE MACRO deflate(x, price, base_price) AS CASE
  WHEN price <= 0 OR base_price <= 0 THEN _fail('deflate needs positive prices.')
  ELSE x::DOUBLE * base_price / price END;

-- The first person counts 1, and is a child only where there is no adult.
CREATE MACRO _scale(adults, children, adult, child) AS CASE
  WHEN adults < 0 OR children < 0 OR adults + children < 1
    THEN _fail('An equivalence scale needs a household of at least one person.')
  WHEN adults = 0 THEN 1 + child::DOUBLE * (children - 1)
  ELSE 1 + adult::DOUBLE * (adults - 1) + child::DOUBLE * children END;

CREATE MACRO sqrt_scale(persons) AS sqrt(_scale(persons, 0, 1, 0));

CREATE MACRO oecd_scale(adults, children) AS _scale(adults, children, 0.7, 0.5);

CREATE MACRO modified_oecd_scale(adults, children) AS _scale(adults, children, 0.5, 0.3);
