package dev.reprise.model.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.table.Table;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The study's SQL on the Federal Reserve's file, against an independent computation of every cell.
 */
class ScfTablesTest {
  private static final List<String> BRACKETS =
      List.of("<20", "20-40", "40-60", "60-80", "80-90", "90-100");
  private static final Map<String, String> COLUMNS =
      Map.ofEntries(
          Map.entry("asset", "assets"),
          Map.entry("equity", "stocks"),
          Map.entry("bus", "business"),
          Map.entry("stock share", "stocks"),
          Map.entry("business share (weighted)", "business"),
          Map.entry("business share (UNWEIGHTED)", "business_unweighted"),
          Map.entry("income/assets", "income_to_assets"),
          Map.entry("after-tax income", "after_tax_income"));

  // The independent computation deflates each amount, subtracts in thousands and ranks the doubles.
  private static final String UNROUNDED =
      """
      stages:
        file: {kind: ingest, file: scf/scfp2007s.zip, public: true}
        scf2007:
          kind: sql
          inputs: [file]
          query: |
            SELECT yy1 AS household, y1 % 10 AS implicate, wgt, age, inccat, married, kids, hbus,
                   COLUMNS('^(income|penacctwd|asset|equity|bus)$') / (3781::DOUBLE / 3063)
            FROM file
      """;

  /** Rounding error puts 12 records of Table 6 above a cut-off that they equal, and we do not. */
  @Test
  void everyCellAgreesButForTheRecordsThatRoundingErrorMoves(@TempDir Path folder)
      throws IOException {
    TestProject project = Study.copyTo(folder);
    assertCells(project, 0.008);
    project
        .write("stages/surveys/stages.yaml", UNROUNDED)
        .write("stages/portfolio/stages.yaml", scfOnly(project))
        .edit(
            "stages/portfolio/scf.yaml",
            "(income - penacctwd) / 1000",
            "income / 1000 - penacctwd / 1000")
        .edit("stages/portfolio/scf_shares.sql", "round(income, 3)", "income");
    assertCells(project, 0);
  }

  private static String scfOnly(TestProject project) {
    String stages = project.read("stages/portfolio/model.yaml");
    return "include: [scf.yaml]\n"
        + stages.substring(stages.indexOf("\nstages:"), stages.indexOf("\n  groups:"));
  }

  private static void assertCells(TestProject project, double slackAtTies) throws IOException {
    Needs.data("scf/scfp2007s.zip");
    Path expected = Needs.data("../expected/scf-cells.csv");
    project
        .run(
            "portfolio.scf_percentiles",
            "portfolio.scf_medians",
            "portfolio.scf_shares",
            "--data",
            Needs.dataFolder().toString())
        .succeeded();
    Table percentiles = project.table("portfolio.scf_percentiles");
    Table medians = project.table("portfolio.scf_medians");
    Table shares = project.table("portfolio.scf_shares");
    int checked = 0;
    try (Reader reader = Files.newBufferedReader(expected)) {
      for (CSVRecord cell : CSVFormat.DEFAULT.parse(reader)) {
        String name = cell.get(0).equals("alt") ? cell.get(1) : cell.get(0) + " " + cell.get(1);
        if (!name.startsWith("HKL")) {
          continue;
        }
        char table = name.charAt(3);
        String row = name.substring(5);
        String source = row.endsWith("chartbook") ? "chartbook" : "authors";
        int bracket = BRACKETS.indexOf(cell.get(2)) + 1;
        double ours =
            switch (table) {
              case '1' ->
                  percentiles
                      .numbers("income")[
                      List.of("0.2", "0.4", "0.6", "0.8", "0.9").indexOf(cell.get(2))];
              case '2' -> find(medians, source, 0, cell.get(2));
              case '6', '7' -> find(shares, table == '6' ? "all" : "working", bracket, row);
              default -> find(medians, source, bracket, row.split(" ", -1)[0]);
            };
        double theirs = Double.parseDouble(cell.get(4));
        boolean splitTie = table == '6' && (bracket <= 2 || bracket >= 5);
        assertThat(ours)
            .as(name + " " + cell.get(2))
            .isCloseTo(
                theirs,
                within(1e-4 + theirs * (splitTie ? slackAtTies : 0) + (table == '1' ? 0.01 : 0)));
        checked++;
      }
    }
    assertThat(checked).isEqualTo(145);
  }

  private static double find(Table table, String first, int bracket, String column) {
    int row = table.texts(table.columns().get(0).name()).indexOf(first);
    while (table.integers("bracket")[row] != bracket) {
      row++;
    }
    return table.numbers(COLUMNS.getOrDefault(column, column))[row];
  }
}
