-- An item is a row of values, or a label above rows named Mean, Share, SE and RSE.
CREATE TABLE lines AS
SELECT *, trim(regexp_replace(column_1, '(\s+[a-z]/)*[\s.]*$', '')) AS label FROM cex_table1101;

-- The BLS publishes two editions under one number. The other one has an aggregate, and each
-- quintile's share of it.
CREATE TABLE editions AS
SELECT file, arg_min(label, line) ILIKE '%aggregate%' OR bool_or(label = 'Item' AND column_2 ILIKE 'aggregate%') AS of_shares
FROM lines WHERE label <> '' GROUP BY file;

SELECT error(min(file) || ' is the aggregate-share edition of Table 1101. Get the edition with means, whose title '
  || 'reads "Annual expenditure means, shares, standard errors".')
FROM editions HAVING bool_and(of_shares);

DELETE FROM lines WHERE file IN (SELECT file FROM editions WHERE of_shares);

CREATE TABLE cells AS
UNPIVOT (
  SELECT * EXCLUDE (column_1), label IN ('Mean', 'Share', 'SE', 'RSE', 'CV(%)') AS is_part,
    max(line) FILTER (NOT is_part) OVER (PARTITION BY file ORDER BY line) AS item_line
  FROM lines WHERE label <> '')
ON COLUMNS('^column_') INTO NAME position VALUE cell;

CREATE TABLE quintiles AS
SELECT file, position,
  list_position(['all', 'lowest', 'second', 'third', 'fourth', 'highest'], regexp_extract(lower(cell), '[a-z]+')) - 1 AS quintile
FROM cells WHERE label = 'Item';

CREATE TABLE years AS
SELECT file, try_cast(regexp_extract(arg_min(label, line), '.*\b((19|20)\d\d)\b', 1) AS BIGINT) AS year
FROM lines WHERE label <> '' GROUP BY file;

SELECT error(file || ' is not laid out as Table 1101, with its year in the title and a row "Item" '
  || 'that names all units and the five quintiles. Use the workbook as the BLS publishes it.')
FROM years LEFT JOIN quintiles USING (file)
GROUP BY file, year HAVING year IS NULL OR count(quintile) <> 6;

WITH numbers AS (
  SELECT *, try_cast(regexp_replace(cell, '[$,]', '', 'g') AS DOUBLE) AS number
  FROM cells JOIN quintiles USING (file, position) WHERE quintile IS NOT NULL AND label <> 'Item')
SELECT year, item.label AS item, quintile::BIGINT AS quintile,
  any_value(number) FILTER (NOT is_part OR numbers.label = 'Mean') AS mean,
  any_value(number) FILTER (numbers.label = 'Share') AS share,
  any_value(number) FILTER (numbers.label = 'SE') AS se
FROM numbers
JOIN years USING (file)
JOIN lines item ON item.file = numbers.file AND item.line = item_line
GROUP BY year, item.label, quintile, numbers.file, item_line
-- Income is printed twice.
QUALIFY row_number() OVER (PARTITION BY year, item.label, quintile ORDER BY numbers.file, item_line) = 1
ORDER BY year, item_line, quintile
