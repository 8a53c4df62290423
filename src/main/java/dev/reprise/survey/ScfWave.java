package dev.reprise.survey;

import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.RawReader;
import dev.reprise.stage.kind.RawSearch;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;

/** Reads one SCF wave, adds its key, and deflates its amounts. */
record ScfWave(
    RawReader.Reading files,
    Node survey,
    Map<String, String> facts,
    SortedMap<Integer, Double> knownFactors,
    Optional<Double> declaredFactor)
    implements Task {
  static final String DOLLARS = "dollars";
  private static final int IMPLICATES = 5;

  @Override
  public List<RawSearch> rawSearches() {
    return List.of(files.search());
  }

  @Override
  public Sources locate(Surroundings surroundings) throws IOException, InterruptedException {
    return new Sources(files.locate(surroundings).rawFiles(), facts);
  }

  @Override
  public void run(Context context) throws IOException, InterruptedException {
    Path asRead = files.read(context);
    try (Database database = context.database()) {
      Columns columns = Columns.of(database, "extract", asRead, context.rawFiles().get(0).name());
      String household = columns.firstNumeric(survey.get("household"));
      String implicate = columns.firstNumeric(survey.get("record")) + " - 10 * " + household;
      checkImplicates(database, household, implicate, columns.source());
      DollarYear dollars = dollars(database, columns, context);
      String key = household + "::BIGINT AS household, (" + implicate + ")::BIGINT AS implicate, ";
      database.save(
          "SELECT " + key + deflated(columns, dollars.factor()) + " FROM extract",
          context.tableFile(Definition.MAIN));
      Table summary =
          Table.builder(
                  Column.number("price_factor"),
                  Column.integer("dollar_year"),
                  Column.text("basis"),
                  Column.number("round_share"))
              .row(dollars.factor(), dollars.year(), dollars.basis(), dollars.roundShare())
              .build();
      ParquetTables.write(summary, context.tableFile(DOLLARS));
    }
  }

  private static void checkImplicates(
      Database database, String household, String implicate, String file) {
    Table wrong =
        database.query(
            "SELECT "
                + household
                + " AS household, list("
                + implicate
                + " ORDER BY "
                + implicate
                + ")::VARCHAR AS found FROM extract"
                + " GROUP BY 1 HAVING list_sort(list("
                + implicate
                + ")) IS DISTINCT FROM generate_series(1, "
                + IMPLICATES
                + ") ORDER BY 1 LIMIT 1");
    if (wrong.rowCount() > 0) {
      throw new StageException(
          file
              + ": household "
              + wrong.value(0, 0)
              + " has the implicates "
              + wrong.value(0, 1)
              + ", and should have each of 1 to "
              + IMPLICATES
              + " once. Use the summary extract as the Federal Reserve delivers it.");
    }
  }

  private DollarYear dollars(Database database, Columns columns, Context context) {
    String home = columns.firstNumeric(survey.get("home_value"));
    Table values =
        database.query(
            "SELECT "
                + home
                + " AS value, count(*) AS rows FROM extract WHERE "
                + home
                + " > 0 GROUP BY 1 ORDER BY 2 DESC, 1");
    DollarYear.Homes homes = new DollarYear.Homes(values.numbers("value"), values.numbers("rows"));
    DollarYear dollars =
        declaredFactor
            .map(factor -> DollarYear.declared(factor, homes))
            .or(() -> DollarYear.find(homes, knownFactors))
            .orElseThrow(
                () ->
                    new StageException(
                        columns.source()
                            + ": cannot tell in which year's dollars the amounts are, because no factor makes the"
                            + " home values round thousands. Add price_factor to the stage: the file's dollars for one dollar of the survey year (1 if they are the same)."));
    if (dollars.basis().equals("inferred")) {
      context.warn(
          String.format(
              Locale.ROOT,
              "%s is of a release that price_indexes does not list. Its amounts are divided by %.6f, inferred from the data: that makes %.1f%% of home values round thousands.",
              columns.source(),
              dollars.factor(),
              100 * dollars.roundShare()));
    } else if (!dollars.fits()) {
      context.warn(
          "The declared price_factor does not make the home values of "
              + columns.source()
              + " round thousands, as the right one does in a file as delivered.");
    }
    return dollars;
  }

  /** Rounding to cents restores the amounts as reported, and with them their ties. */
  private String deflated(Columns columns, double factor) {
    Set<String> amounts = new HashSet<>();
    survey.items("amounts").forEach(pattern -> amounts.addAll(columns.matching(pattern.text())));
    Map<String, Node> recomputed = survey.entries("recomputed");
    StringJoiner select = new StringJoiner(", ");
    for (String name : columns.names()) {
      String quoted = Sql.identifier(name);
      String value = recomputed.containsKey(name) ? recomputed.get(name).text() : quoted;
      select.add(
          amounts.contains(name)
              ? "round((" + value + ")::DOUBLE / '" + factor + "'::DOUBLE, 2) AS " + quoted
              : value + " AS " + quoted);
    }
    return select.toString();
  }
}
