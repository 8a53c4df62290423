package dev.reprise.survey;

import dev.reprise.stage.StageException;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Links the view {@code records}, which stacks the rows of every file. A row is a person, a family,
 * or both (a Data Center job), so values are gathered by person and by family ID, and then joined.
 */
final class PsidPanel {
  /** A higher sequence number means in an institution, moved out or dead. */
  private static final int LAST_RESIDENT = 20;

  private final PsidSurvey survey;
  private final Database database;
  private final AssumedCodes assumed = new AssumedCodes();
  private final Set<String> present = new HashSet<>();

  PsidPanel(PsidSurvey survey, Database database) {
    this.survey = survey;
    this.database = database;
    database
        .records("SELECT count(COLUMNS(*)) > 0 FROM records")
        .get(0)
        .forEach(
            (name, has) -> {
              if (has.equals(true)) {
                present.add(name.toUpperCase(Locale.ROOT));
              }
            });
  }

  /** For each wave and column, and for the link as "household": the variables and their status. */
  Table coverage(String surveyFile) {
    Table.Builder table =
        Table.builder(
            Column.integer("year"),
            Column.text("name"),
            Column.text("variable"),
            Column.text("status"),
            Column.text("survey"));
    for (int year : survey.waves()) {
      for (String name : survey.link(year)) {
        table.row(
            year, "household", name, present.contains(name) ? "present" : "absent", surveyFile);
      }
      for (PsidVariable variable : survey.variables()) {
        String name = variable.names().get(year);
        table.row(
            year,
            variable.column(),
            name,
            name == null ? "unnamed" : present.contains(name) ? "present" : "absent",
            surveyFile);
      }
    }
    return table.build();
  }

  /** Returns the query for the finished panel. */
  String build(Consumer<String> warn) {
    StringJoiner columns =
        new StringJoiner(
            ", ",
            "CREATE TABLE panel (household BIGINT, year BIGINT, family_id BIGINT, sample VARCHAR, ",
            ")");
    StringJoiner flags =
        new StringJoiner(", ", "SELECT *, ", " FROM panel ORDER BY household, year")
            .setEmptyValue("SELECT * FROM panel ORDER BY household, year");
    for (PsidVariable variable : survey.variables()) {
      String column = Sql.identifier(variable.column());
      columns.add(column + " " + variable.sqlType());
      if (variable.isAmount()) {
        flags.add(
            topCoded(variable)
                + " AS "
                + Sql.identifier(variable.column() + PsidVariable.TOP_CODED));
      }
    }
    database.execute(columns.toString());
    for (int year : survey.waves()) {
      List<PsidVariable> found =
          survey.variables().stream().filter(v -> present.contains(v.names().get(year))).toList();
      if (present.containsAll(survey.link(year)) && !found.isEmpty()) {
        addWave(year, found, warn);
      }
    }
    assumed.warning().ifPresent(warn);
    return flags.toString();
  }

  /** Unless the survey's file gives it, a top code fills its field with nines. */
  private static String topCoded(PsidVariable variable) {
    String column = Sql.identifier(variable.column());
    StringBuilder flag = new StringBuilder("CASE WHEN false THEN NULL");
    new TreeMap<>(variable.topCodes())
        .forEach(
            (year, codes) ->
                flag.append(
                    " WHEN year = %s THEN list_contains(%s, %s)".formatted(year, codes, column)));
    return flag
        + " ELSE %1$s IN (9999, 99999, 999999, 9999999, 99999999, 999999999) AND %1$s = max(%1$s) OVER (PARTITION BY year) END"
            .formatted(column);
  }

  private void addWave(int year, List<PsidVariable> found, Consumer<String> warn) {
    Map<String, List<PsidVariable>> byFile =
        found.stream()
            .collect(Collectors.groupingBy(PsidVariable::file, TreeMap::new, Collectors.toList()));
    findHeads(year, byFile.getOrDefault(PsidVariable.INDIVIDUAL, List.of()));
    byFile.remove(PsidVariable.INDIVIDUAL);
    StringBuilder joins = new StringBuilder();
    byFile.forEach(
        (file, variables) -> {
          // A job has a family's values on each member's row, with or without that file's own ID.
          String id =
              Stream.of(file, PsidVariable.FAMILY, PsidVariable.INDIVIDUAL)
                  .flatMap(f -> Stream.ofNullable(survey.ids(f).get(year)))
                  .collect(Collectors.joining(", ", "coalesce(", ")"));
          gather(
              "file " + file,
              "family",
              id,
              variables.stream().map(v -> name(v, year)).toList(),
              year);
          String table = Sql.identifier("file " + file);
          joins
              .append(" LEFT JOIN ")
              .append(table)
              .append(" ON ")
              .append(table)
              .append(".id = heads.family_id");
          Object headless =
              database
                  .query(
                      "SELECT count(*) FROM "
                          + table
                          + " WHERE id NOT IN (SELECT family_id FROM heads)")
                  .value(0, 0);
          if (!Long.valueOf(0).equals(headless)) {
            warn.accept(
                "PSID "
                    + year
                    + ": "
                    + headless
                    + " families of the "
                    + file
                    + " file have no head among the individual records, and are left out.");
          }
        });
    StringJoiner sample = new StringJoiner(" ", "CASE ", " END").setEmptyValue("NULL");
    survey
        .samples()
        .forEach(
            (name, range) ->
                sample.add(
                    "WHEN heads.id // 1000 BETWEEN "
                        + range.get(0)
                        + " AND "
                        + range.get(1)
                        + " THEN "
                        + Sql.literal(name)));
    String values =
        found.stream()
            .map(v -> cleaned(v, year) + " AS " + Sql.identifier(v.column()))
            .collect(Collectors.joining(", "));
    database.execute(
        "INSERT INTO panel BY NAME SELECT heads.id AS household, "
            + year
            + " AS year, family_id, "
            + sample
            + " AS sample, "
            + values
            + " FROM heads"
            + joins);
    assumed.count(database, " FROM heads" + joins, year, found);
    PsidExtractKind.warnOfGaps(
        database,
        "(FROM panel WHERE year = " + year + ")",
        found.stream().map(PsidVariable::column).toList(),
        warn);
  }

  private void findHeads(int year, List<PsidVariable> variables) {
    List<String> link = survey.link(year);
    List<String> names =
        Stream.concat(link.stream().skip(2), variables.stream().map(v -> name(v, year))).toList();
    gather("persons", "person", "1000 * " + link.get(0) + " + " + link.get(1), names, year);
    database.execute(
        "CREATE OR REPLACE TABLE heads AS SELECT *, "
            + link.get(2)
            + "::BIGINT AS family_id FROM persons WHERE "
            + link.get(2)
            + " > 0 AND "
            + link.get(3)
            + " BETWEEN 1 AND "
            + LAST_RESIDENT
            + " AND "
            + link.get(4)
            + " = "
            + survey.headCodes().get(year));
    Table shared =
        database.query(
            "SELECT family_id, count(*) FROM heads GROUP BY 1 HAVING count(*) > 1 ORDER BY 1 LIMIT 1");
    if (shared.rowCount() > 0) {
      throw new StageException(
          "PSID "
              + year
              + ": family "
              + shared.value(0, 0)
              + " has "
              + shared.value(0, 1)
              + " heads. Check that "
              + link.get(2)
              + ", "
              + link.get(3)
              + " and "
              + link.get(4)
              + " are that wave's family ID, sequence number and relation to head.");
    }
  }

  /** Makes a table with one row an {@code id}, from the rows that have any of the variables. */
  private void gather(String table, String unit, String id, List<String> listed, int year) {
    List<String> names = listed.stream().distinct().toList();
    String hasAny = "coalesce(" + String.join(", ", names) + ") IS NOT NULL";
    Table keys =
        database.query("SELECT count(*) FROM records WHERE " + hasAny + " AND " + id + " IS NULL");
    if (!Long.valueOf(0).equals(keys.value(0, 0))) {
      throw new StageException(
          "PSID "
              + year
              + ": "
              + keys.value(0, 0)
              + " records have some of "
              + String.join(", ", names)
              + " and no "
              + unit
              + " ID, "
              + id
              + ". Order that file again with the ID.");
    }
    String values =
        names.stream().map(n -> "min(" + n + ") AS " + n).collect(Collectors.joining(", "));
    String conflict =
        names.stream()
            .map(n -> "WHEN min(records." + n + ") <> max(records." + n + ") THEN '" + n + "'")
            .collect(Collectors.joining(" "));
    database.execute(
        "CREATE OR REPLACE TABLE "
            + Sql.identifier(table)
            + " AS SELECT ("
            + id
            + ")::BIGINT AS id, "
            + values
            + ", CASE "
            + conflict
            + " END AS conflict FROM records WHERE "
            + id
            + " > 0 AND "
            + hasAny
            + " GROUP BY 1");
    Table conflicts =
        database.query(
            "SELECT id, conflict FROM "
                + Sql.identifier(table)
                + " WHERE conflict IS NOT NULL ORDER BY id LIMIT 1");
    if (conflicts.rowCount() > 0) {
      throw new StageException(
          "PSID "
              + year
              + ": the files give "
              + unit
              + " "
              + conflicts.value(0, 0)
              + " different values of "
              + conflicts.value(0, 1)
              + ". If they are of different releases, remove the older file.");
    }
  }

  private static String cleaned(PsidVariable variable, int year) {
    String value = name(variable, year);
    for (double code : variable.nullCodes(year)) {
      value = "nullif(" + value + ", '" + code + "'::DOUBLE)";
    }
    return value;
  }

  private static String name(PsidVariable variable, int year) {
    return Objects.requireNonNull(variable.names().get(year));
  }
}
