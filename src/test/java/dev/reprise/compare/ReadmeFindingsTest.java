package dev.reprise.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.cli.Kinds;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;

/**
 * The README's table of findings says what the studies' snapshots say. Each sentence in it is
 * followed by a comment with the ids of the claims that it reports.
 */
class ReadmeFindingsTest {
  private static final List<String> COLUMNS = List.of("Holds", "Does not hold", "Not tested");
  private static final Pattern FINDING = Pattern.compile("[^<]+<!-- ([^>]+) -->");

  @Test
  void everyMainClaimStandsInTheColumnOfItsVerdict() throws IOException {
    Path root = Path.of("").toAbsolutePath();
    List<String> readme = Files.readAllLines(root.resolve("README.md"));
    assertThat(readme).contains("| Study | " + String.join(" | ", COLUMNS) + " |");
    int studies = 0;
    for (Stage stage : Pipeline.load(root, Kinds.of(root), Map.of()).stages()) {
      if (stage.task() instanceof Comparison comparison) {
        check(comparison, findings(readme, stage.study()));
        studies++;
      }
    }
    assertThat(studies).isEqualTo(5);
  }

  private static void check(Comparison comparison, Map<String, String> columns) throws IOException {
    Map<String, String> verdicts = new HashMap<>();
    try (Reader snapshot = Files.newBufferedReader(comparison.snapshotFile())) {
      CSVFormat.DEFAULT.parse(snapshot).forEach(row -> verdicts.put(row.get(0), row.get(3)));
    }
    assertThat(verdicts).containsKeys(columns.keySet().toArray(String[]::new));
    for (Claim claim : comparison.exhibits().stream().flatMap(e -> e.claims().stream()).toList()) {
      if (claim.settings().rank() > 0 || columns.containsKey(claim.id())) {
        assertThat(columns.get(claim.id()))
            .as("the README's column for %s", claim.id())
            .isIn(allowed(claim, String.valueOf(verdicts.get(claim.id()))));
      }
    }
  }

  private static List<String> allowed(Claim claim, String verdict) {
    List<String> columns = new ArrayList<>();
    columns.add(
        switch (verdict) {
          case "match", "close" -> claim.settings().isNeverEvidence() ? "Not tested" : "Holds";
          case "differs" -> "Does not hold";
          default -> "Not tested";
        });
    // Where a query decides whether a claim is evidence, the snapshot does not record its answer.
    if (claim.settings().find("evidence").isPresent() && columns.contains("Holds")) {
      columns.add("Not tested");
    }
    return columns;
  }

  /** The column in which the study's row puts each claim. */
  private static Map<String, String> findings(List<String> readme, String study) {
    List<String> rows =
        readme.stream().filter(line -> line.startsWith("| [" + study + "]")).toList();
    assertThat(rows).as("the README's row for %s", study).hasSize(1);
    String[] cells = rows.get(0).split("\\|", -1);
    Map<String, String> columns = new HashMap<>();
    for (int column = 0; column < COLUMNS.size(); column++) {
      Matcher finding = FINDING.matcher(cells[column + 2]);
      while (finding.find()) {
        for (String id : finding.group(1).split(" ", -1)) {
          assertThat(columns.put(id, COLUMNS.get(column)))
              .as("an earlier mention of %s", id)
              .isNull();
        }
      }
      assertThat(finding.replaceAll("")).as("words that no claim backs").isBlank();
    }
    return columns;
  }
}
