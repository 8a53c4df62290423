package dev.reprise.model.durables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables 2 and 3 from the Federal Reserve's file, against an independent computation. */
class ScfTablesTest {
  /** The expected file's words, and ours. */
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("all", "total"),
          Map.entry("tw", "wealth"),
          Map.entry("houses", "house"),
          Map.entry("nfa", "financial"),
          Map.entry("inc", "income"),
          Map.entry("bus", "business"),
          Map.entry("oresre", "other_property"),
          Map.entry("homeeq/tw", "equity"),
          Map.entry("90-95", "p90_95"),
          Map.entry("95-99", "p95_99"),
          Map.entry("99-100", "p99_100"));

  private static final String CELLS =
      """
      SELECT concat_ws(' ', sample, name, variable), value
      FROM (UNPIVOT durables.scf_summary ON mean, median)
      UNION ALL SELECT DISTINCT 'households ' || sample, households FROM durables.scf_summary
      UNION ALL SELECT concat_ws(' ', variable, sample, statistic), value FROM durables.scf_shares
      UNION ALL SELECT 'house/tw sub ratio of means', target FROM durables.scf_targets WHERE statistic = 'mean'
      UNION ALL SELECT 'house/tw sub 1/median(tw/house)', target FROM durables.scf_targets WHERE statistic = 'median'
      UNION ALL SELECT 'house/tw sub text: median(tw/house)', 1 / target FROM durables.scf_targets WHERE statistic = 'median'
      """;

  @Test
  void everyCellAgrees(@TempDir Path folder) throws IOException {
    Needs.data("scf/scfp2001s.zip");
    Path expected = Needs.data("../expected/scf-cells.csv");
    TestProject project = Study.copyTo(folder);
    String data = Needs.dataFolder().toString();
    project
        .run("durables.scf_summary", "durables.scf_shares", "durables.scf_targets", "--data", data)
        .succeeded();
    Map<String, Double> ours =
        project.query(CELLS).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .collect(Collectors.toMap(cell -> cell[0], cell -> Double.valueOf(cell[1])));
    int checked = 0;
    try (Reader reader = Files.newBufferedReader(expected)) {
      for (CSVRecord cell : CSVFormat.DEFAULT.parse(reader)) {
        if (cell.get(0).startsWith("GM")) {
          String key = key(cell);
          double theirs = Double.parseDouble(cell.get(4));
          // The expected incomes are scaled to the printed median. Ours are as in the file.
          double scale = key.endsWith("income") ? 40_089 / ours.get("total median income") : 1;
          assertThat(ours).containsKey(key);
          assertThat(scale * ours.get(key))
              .as(key)
              .isCloseTo(theirs, within(1e-4 + 1e-6 * Math.abs(theirs)));
          checked++;
        }
      }
    }
    assertThat(checked).isEqualTo(83);
  }

  private static String key(CSVRecord cell) {
    String words = cell.get(1).replace(" (groups UNWEIGHTED)", "") + " " + cell.get(2);
    return Stream.of(words.split(" ", -1))
        .map(word -> WORDS.getOrDefault(word, word))
        .collect(Collectors.joining(" "));
  }
}
