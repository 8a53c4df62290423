CREATE TABLE sheets AS
SELECT 'C1' AS exhibit, * FROM hfcs_sheet_c1
UNION ALL BY NAME SELECT 'C5' AS exhibit, * FROM hfcs_sheet_c5
UNION ALL BY NAME SELECT 'D3' AS exhibit, * FROM hfcs_sheet_d3;

-- Each sheet has a row of countries, then rows of values, each above its standard errors, such as
-- (0.2). M (missing), N (too few cases) and < 0.1 become null.
CREATE TABLE cells AS
SELECT exhibit, line, regexp_extract(name, '\d+')::INTEGER AS position, trim(regexp_replace(cell, '\s+', ' ', 'g')) AS text
FROM (UNPIVOT sheets ON COLUMNS('^column_') INTO NAME name VALUE cell)
WHERE text <> '';

WITH corners AS (
  SELECT exhibit, min(line) AS top, arg_min(position, line) AS edge FROM cells WHERE text = 'euro area' GROUP BY exhibit),
countries AS (
  SELECT exhibit, position, text AS country FROM cells JOIN corners USING (exhibit) WHERE line = top),
labels AS (
  SELECT exhibit, line,
    any_value(text) FILTER (position = 1) AS first,
    string_agg(text, ' ' ORDER BY position) FILTER (position > 1) AS rest
  FROM cells JOIN corners USING (exhibit) WHERE line > top AND position < edge GROUP BY exhibit, line),
items AS (
  SELECT exhibit, line, coalesce(rest, first) AS item,
    CASE WHEN rest IS NOT NULL THEN last_value(first IGNORE NULLS) OVER (PARTITION BY exhibit ORDER BY line) END AS category
  FROM labels)
SELECT cells.exhibit, category, item, country,
  try_cast(cells.text AS DOUBLE) AS value,
  try_cast(regexp_extract(below.text, '^\((.*)\)$', 1) AS DOUBLE) AS se
FROM cells
JOIN items USING (exhibit, line)
JOIN countries USING (exhibit, position)
LEFT JOIN cells below ON below.exhibit = cells.exhibit AND below.position = cells.position AND below.line = cells.line + 1
ORDER BY cells.exhibit, cells.line, cells.position
