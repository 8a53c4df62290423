package dev.reprise.survey;

import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.stage.kind.StageKind;
import dev.reprise.stage.kind.Task;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The {@code psid_extract} kind: the waves and columns that a study needs, or which it lacks. */
public final class PsidExtractKind implements StageKind {
  private static final String DEFAULT_PANEL = "surveys.psid";

  @Override
  public List<String> keys() {
    return List.of("waves", "columns", "optional_columns", "panel");
  }

  @Override
  public Task define(Definition definition) {
    Node yaml = definition.yaml();
    SortedSet<Integer> years = new TreeSet<>();
    yaml.get("waves").items().forEach(span -> years.addAll(Waves.parse(span.text(), span.place())));
    if (years.isEmpty()) {
      throw yaml.get("waves").error("name at least one wave, as in 1990-1994.");
    }
    String panel = yaml.find("panel").map(Node::text).orElse(DEFAULT_PANEL);
    Place place = yaml.find("panel").orElse(yaml.get("kind")).place();
    Stream.of(panel, panel + "_" + PsidKind.COVERAGE)
        .forEach(table -> definition.addInput(Node.scalar(place, table, table)));
    definition.makesTable(Definition.MAIN);
    return new Request(panel, years, yaml.get("columns").items(), yaml.items("optional_columns"));
  }

  /** Names each column that is null for a whole wave of {@code rows}. */
  static void warnOfGaps(
      Database database, String rows, List<String> columns, Consumer<String> warn) {
    if (columns.isEmpty()) {
      return;
    }
    String counts =
        columns.stream()
            .map(name -> "count(" + Sql.identifier(name) + ")")
            .collect(Collectors.joining(", "));
    Table found = database.query("SELECT year, " + counts + " FROM " + rows + " GROUP BY year");
    long[] years = found.integers("year");
    for (int column = 0; column < columns.size(); column++) {
      SortedSet<Integer> empty = new TreeSet<>();
      for (int row = 0; row < years.length; row++) {
        if (Long.valueOf(0).equals(found.value(row, column + 1))) {
          empty.add((int) years[row]);
        }
      }
      if (!empty.isEmpty()) {
        warn.accept(
            "PSID "
                + Waves.describe(empty)
                + ": "
                + columns.get(column)
                + " is missing for every household.");
      }
    }
  }

  private record Request(
      String panel, SortedSet<Integer> years, List<Node> required, List<Node> optional)
      implements Task {
    @Override
    public void run(Context context) {
      try (Database database = context.database()) {
        Columns columns =
            Columns.of(database, "panel", Objects.requireNonNull(context.inputs().get(panel)));
        Set<String> chosen = new LinkedHashSet<>();
        PsidSurvey.KEY_COLUMNS.forEach(key -> chosen.add(Sql.identifier(key)));
        for (Node column : Stream.concat(required.stream(), optional.stream()).toList()) {
          chosen.add(columns.any(column));
          columns
              .matching(column.text() + PsidVariable.TOP_CODED)
              .forEach(flag -> chosen.add(Sql.identifier(flag)));
        }
        checkCoverage(
            Objects.requireNonNull(context.inputs().get(panel + "_" + PsidKind.COVERAGE)).table());
        String listed = years.stream().map(String::valueOf).collect(Collectors.joining(", "));
        warnOfGaps(
            database,
            "(FROM panel WHERE year IN (" + listed + "))",
            optional.stream().map(Node::text).toList(),
            context::warn);
        database.save(
            "SELECT "
                + String.join(", ", chosen)
                + " FROM panel WHERE year IN ("
                + listed
                + ") ORDER BY household, year",
            context.tableFile(Definition.MAIN));
      }
    }

    private void checkCoverage(Table coverage) {
      Set<String> needed = new HashSet<>(Set.of("household"));
      required.forEach(
          column -> needed.add(Columns.lower(column.text()).replace(PsidVariable.TOP_CODED, "")));
      TreeSet<Integer> known = new TreeSet<>();
      Map<String, Set<String>> absent = new LinkedHashMap<>();
      Map<String, SortedSet<Integer>> unnamed = new TreeMap<>();
      long[] waves = coverage.integers("year");
      List<String> names = coverage.texts("name");
      List<String> statuses = coverage.texts("status");
      for (int row = 0; row < waves.length; row++) {
        int year = (int) waves[row];
        known.add(year);
        if (years.contains(year) && needed.contains(names.get(row))) {
          if (statuses.get(row).equals("unnamed")) {
            unnamed.computeIfAbsent(names.get(row), name -> new TreeSet<>()).add(year);
          } else if (statuses.get(row).equals("absent")) {
            String role = names.get(row).equals("household") ? "individual file" : names.get(row);
            absent
                .computeIfAbsent(role, name -> new LinkedHashSet<>())
                .add(coverage.value(row, "variable") + " (" + year + ")");
          }
        }
      }
      // From 1997 the survey skips every other year, so one year between two waves is no gap.
      boolean anyWave = years.stream().anyMatch(known::contains);
      years.stream()
          .filter(year -> !known.contains(year) && !(anyWave && year > 1997 && year % 2 == 0))
          .forEach(
              year -> unnamed.computeIfAbsent("the family IDs", name -> new TreeSet<>()).add(year));
      if (!absent.isEmpty() || !unnamed.isEmpty()) {
        throw new NeedsDataException(message(absent, unnamed, coverage.texts("survey").get(0)));
      }
    }

    private static String message(
        Map<String, Set<String>> absent,
        Map<String, SortedSet<Integer>> unnamed,
        String surveyFile) {
      StringJoiner lacking =
          new StringJoiner(
                  "; ",
                  "The PSID files lack these variables: ",
                  ". Order them at https://simba.isr.umich.edu and add the download to raw-data/psid/. ")
              .setEmptyValue("");
      absent.forEach((name, variables) -> lacking.add(name + " " + String.join(", ", variables)));
      StringJoiner unknown =
          new StringJoiner(
                  "; ",
                  surveyFile + " names no variable for ",
                  ". If the PSID has one, copy its name there from the cross-year index.")
              .setEmptyValue("");
      unnamed.forEach((name, waves) -> unknown.add(name + " in " + Waves.describe(waves)));
      return (lacking.toString() + unknown).strip();
    }
  }
}
