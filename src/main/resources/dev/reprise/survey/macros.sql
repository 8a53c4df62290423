-- The macros of docs/statistics.md. A name that starts with _ is a helper.
-- Ranks within 1e-12 of each other count as equal, so that rounding in a sum of weights cannot
-- move a quantile. Sample.java makes the same choices.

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

-- Running sums by doubling (Hillis and Steele): log n passes, each of which DuckDB vectorises.
CREATE MACRO _running(amounts) AS list_reduce(
  list_transform(range(ceil(log2(len(amounts) + 1))::BIGINT), lambda _k: [pow(2, _k)]),
  lambda _sums, _step: list_transform(
    list_zip(_sums, list_resize([0::DOUBLE], _step[1]::BIGINT, 0) || _sums, true),
    lambda _pair: _pair[1] + _pair[2]),
  amounts);

-- A group's rows in order of value, each as (value, weight, weight up to and including it).
CREATE MACRO _ranked(x, w) AS list_transform(
  [list_sort(list({x: x::DOUBLE, w: w::DOUBLE}) FILTER (_weight(x, w) IS NOT NULL))],
  lambda _rows: list_transform(
    list_zip(_rows, _running(list_transform(_rows, lambda _r: _r.w))),
    lambda _r: {x: _r[1].x, w: _r[1].w, upto: _r[2]}))[1];

CREATE MACRO weighted_mean(x, w) AS fsum(x::DOUBLE * _weight(x, w)) / fsum(_weight(x, w));

-- Two passes, because the difference of two large moments would lose its digits.
CREATE MACRO weighted_sd(x, w) AS list_transform(
  [{rows: list({x: x::DOUBLE, w: w::DOUBLE}) FILTER (_weight(x, w) IS NOT NULL),
    mean: weighted_mean(x, w), total: fsum(_weight(x, w))}],
  lambda _g: sqrt(
    list_sum(list_transform(_g.rows, lambda _r: _r.w * (_r.x - _g.mean) ^ 2)) / _g.total))[1];

CREATE MACRO weighted_quantile(x, w, p) AS list_transform(
  [{rows: _ranked(x, w), target: (_rank(p) - 1e-12) * fsum(_weight(x, w))}],
  lambda _g: list_filter(_g.rows, lambda _r: _r.upto >= _g.target)[1].x)[1];

CREATE MACRO weighted_median(x, w) AS weighted_quantile(x, w, 0.5);

-- Each row counts with the part of its weight that lies between the two ranks.
CREATE MACRO lorenz_share(x, w, lower, upper) AS list_transform(
  [{rows: _ranked(x, w), total: fsum(_weight(x, w)), low: _rank(lower), high: _rank(upper)}],
  lambda _g: CASE
    WHEN _g.low > _g.high THEN _fail('lorenz_share takes the lower rank first.')
    WHEN _g.low <= _g.high THEN list_sum(list_transform(_g.rows, lambda _r: _r.x * greatest(0,
      least(_r.upto, _g.high * _g.total) - greatest(_r.upto - _r.w, _g.low * _g.total))))
    END)[1] / nullif(fsum(x::DOUBLE * _weight(x, w)), 0);

CREATE MACRO lorenz(x, w, p) AS lorenz_share(x, w, 0, p);

CREATE MACRO gini(x, w) AS list_transform(
  [{rows: _ranked(x, w), total: fsum(_weight(x, w))}],
  lambda _g: list_sum(list_transform(_g.rows,
    lambda _r: _r.x * _r.w * ((2 * _r.upto - _r.w) / _g.total - 1))))[1]
  / nullif(fsum(x::DOUBLE * _weight(x, w)), 0);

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
