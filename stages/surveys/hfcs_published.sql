-- Each sheet has a row of countries, then rows of values, each above its standard errors, such as
-- (0.2). M (missing) and N (too few cases) become null.
CREATE TABLE cells AS
SELECT sheet, line, regexp_extract(name, '\d+')::INTEGER AS position, trim(regexp_replace(cell, '\s+', ' ', 'g')) AS text
FROM (UNPIVOT hfcs_workbook ON COLUMNS('^column_') INTO NAME name VALUE cell)
WHERE text <> '';

WITH corners AS (
  SELECT sheet, min(line) AS top, arg_min(position, line) AS edge FROM cells WHERE text = 'euro area' GROUP BY sheet),
exhibits AS (
  SELECT sheet, arg_min(regexp_extract(text, '^Table (\w+)', 1), line) AS exhibit FROM cells WHERE text LIKE 'Table %' GROUP BY sheet),
countries AS (
  SELECT sheet, position, text AS country FROM cells JOIN corners USING (sheet) WHERE line = top),
labels AS (
  SELECT sheet, line,
    any_value(text) FILTER (position = 1) AS first,
    string_agg(text, ' ' ORDER BY position) FILTER (position > 1) AS rest
  FROM cells JOIN corners USING (sheet) WHERE line > top AND position < edge GROUP BY sheet, line),
items AS (
  SELECT sheet, line, coalesce(rest, first) AS item,
    CASE WHEN rest IS NOT NULL THEN last_value(first IGNORE NULLS) OVER (PARTITION BY sheet ORDER BY line) END AS category
  FROM labels)
SELECT exhibit, category, item, country,
  try_cast(cells.text AS DOUBLE) AS value,
  try_cast(regexp_extract(below.text, '^\((.*)\)$', 1) AS DOUBLE) AS se
FROM cells
JOIN items USING (sheet, line)
JOIN countries USING (sheet, position)
JOIN exhibits USING (sheet)
LEFT JOIN cells below ON below.sheet = cells.sheet AND below.position = cells.position AND below.line = cells.line + 1
ORDER BY exhibit, cells.line, cells.position
