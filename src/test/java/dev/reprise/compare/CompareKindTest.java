package dev.reprise.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.table.Table;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareKindTest {
  private static final String PIPELINE =
      """
      params: {level: 1.0}
      stages:
        shares:
          kind: sql
          params: {level: "${level}"}
          query: SELECT * FROM (VALUES (2.0, 0.3, NULL), (1.0, 0.1 * $level, 0.2)) t(bracket, stocks, business)
        rows: {kind: ingest, file: rows.csv}
        survey: {kind: sql, inputs: [rows], aggregate: true, query: SELECT avg(income) AS income FROM rows}
        judged: {kind: compare, claims: claims.yaml}
      """;
  private static final String TABLE =
      """
      - id: t
        exhibit: Table 1
        printed: |
          Group     | Stocks | Business
          Low {#1}  | 10.0   | 20.5
          High {#2} | 30.0   | -
        ours: FROM shares
        scale: 100
      """;

  private TestProject project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new TestProject(folder).pipeline(PIPELINE);
  }

  private List<String> verdicts(String claims) {
    project.write("claims.yaml", claims).run().succeeded();
    Table table = project.table("verdicts");
    return IntStream.range(0, table.rowCount())
        .mapToObj(row -> table.value(row, "id") + " " + table.value(row, "verdict"))
        .toList();
  }

  private String errorOf(String claims, int exitCode) {
    TestProject.Call call = project.write("claims.yaml", claims).run();
    assertThat(call.exitCode()).as(call.err()).isEqualTo(exitCode);
    return call.err();
  }

  @Test
  void amongHundredsOfQueriesEachIsHeldToItsOwnTables() {
    StringBuilder claims = new StringBuilder("- id: t\n  exhibit: Text\n  claims:\n");
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 250; i++) {
      String table = i % 3 == 0 ? "survey" : "shares";
      claims.append(
          "  - {label: c%d, test: 'SELECT count(*) + %d > 0 FROM %s'}\n".formatted(i, i, table));
      expected.add("t.c" + i + (i % 3 == 0 ? " needs-data" : " match"));
    }
    assertThat(verdicts(claims.toString())).isEqualTo(expected);
  }

  @Test
  void everyShapeOfQueryAndOfTableMeetsByKeyAndNotByPosition() {
    List<String> expected = List.of("t.1.Stocks match", "t.1.Business close", "t.2.Stocks match");
    assertThat(verdicts(TABLE)).isEqualTo(expected);
    assertThat(
            verdicts(
                TABLE.replace(
                    "FROM shares",
                    "UNPIVOT shares ON stocks, business INTO NAME asset VALUE ours")))
        .isEqualTo(expected);
    String transposed =
        "PIVOT (UNPIVOT shares ON stocks, business) ON bracket USING first(value)\n  transpose: true";
    assertThat(verdicts(TABLE.replace("FROM shares", transposed))).isEqualTo(expected);
    project.write("printed.csv", "Group,Stocks,Business\r\n1,10.0,20.5\r\n2,30.0,\r\n");
    assertThat(verdicts(TABLE.replaceFirst("(?s)printed:.*-\n", "file: printed.csv\n")))
        .isEqualTo(expected);
    project.edit("printed.csv", "20.5", "20.0");
    assertThat(project.run().ran()).containsExactly("judged");
  }

  @Test
  void headingsOnSeveralLevelsNameEachCell() {
    assertThat(
            verdicts(
                """
            - id: t
              exhibit: Table 2
              stub: 2
              printed: |
                Method |        | Slope       |
                       |        | T = 15 {#a} | T = 25 {#b}
                ---
                # Panel A
                GMM    | mean   | 4.6         | "see 2"
                       | median | [4.6]       | ?
              ours: SELECT 'gmm', unnest(['mean', 'median']), 4.0 AS a, unnest([0.4, 0.1]) AS a_se, 7 AS b
              cells: [{row: median, basis: assumed}]
            """))
        .containsExactly(
            "t.GMM.mean.a close", "t.GMM.median.a differs", "t.GMM.median.b not-computed");
    assertThat(
            project
                .query("SELECT label, ours, basis, note FROM verdicts WHERE printed = '?'")
                .get(1))
        .isEqualTo(
            "\"Panel A: GMM, median; Slope, T = 25\",7.0,assumed,The printed value is illegible.");
  }

  @Test
  void aBasisMayDependOnTheData() {
    String claims = TABLE + "  basis: {stand-in: SELECT income < 5 FROM survey}\n";
    verdicts(claims);
    assertThat(project.table("verdicts").texts("basis")).containsOnly("stand-in");
    project.write("raw-data/rows.csv", "income\n1\n").run().succeeded();
    assertThat(project.table("verdicts").texts("basis")).containsOnly("stand-in");
    project.write("raw-data/rows.csv", "income\n90\n").run().succeeded();
    assertThat(project.table("verdicts").texts("basis")).containsOnly("stated");
    assertThat(errorOf(claims.replace(" < 5", ""), 1)).contains("true or false, not '90.0'");
  }

  @Test
  void whatCannotBeJudgedSaysWhy() {
    String claims =
        """
        - id: s
          exhibit: Text
          claims:
            - {label: absent, printed: 5, ours: FROM survey}
            - {label: needed, printed: 5, ours: SELECT 5, needs: survey}
            - {label: shadowed, printed: 5, ours: WITH survey AS (SELECT 5) FROM survey}
            - {label: infeasible, printed: 5, ours: "SELECT NULL, 'Below the floor.' AS note"}
            - {label: fed, printed: 5, ours: SELECT 5, input: true}
            - {label: lost, printed: 5, not_computed: The model is not given.}
            - {label: wrong, test: SELECT 1 > 2, if_differs: It falls.}
        """;
    assertThat(verdicts(claims))
        .containsExactly(
            "s.absent needs-data",
            "s.needed needs-data",
            "s.shadowed match",
            "s.infeasible not-computed",
            "s.fed input",
            "s.lost not-computed",
            "s.wrong differs");
    assertThat(String.join("\n", project.query("SELECT note FROM verdicts")))
        .contains("rows.csv", "Below the floor.", "not given", "It falls.");

    project.write("raw-data/rows.csv", "wage\n5\n").run();
    assertThat(project.query("SELECT verdict, note FROM verdicts WHERE label = 'absent'").get(1))
        .startsWith("not-computed")
        .contains("survey failed");
    project.write("raw-data/rows.csv", "income\n5\n");
    assertThat(verdicts(claims)).startsWith("s.absent match", "s.needed match");
  }

  @Test
  void strictRefusesDriftButNotMissingDataOrRounding() {
    project.write("raw-data/rows.csv", "income\n5\n");
    verdicts(
        TABLE
            + "- {id: s, exhibit: Text, claims: [{label: mean, printed: 5, ours: FROM survey}]}\n");
    project.call("accept").succeeded();
    String accepted = project.read("snapshot.csv");
    project.run("--strict", "--set", "level=1.0000001").succeeded();

    TestProject.Call moved = project.run("--strict", "--set", "level=1.002");
    assertThat(moved.exitCode()).isEqualTo(1);
    assertThat(moved.err()).contains("t.1.Stocks (10 match stated, now 10.02 match stated)");
    assertThat(project.run("--strict", "--set", "level=2").err())
        .contains("no note says why ours differs in t.1.Stocks");

    assertThat(project.path("raw-data/rows.csv").toFile().delete()).isTrue();
    project.run("--strict").succeeded();
    project.call("accept").succeeded();
    assertThat(project.read("snapshot.csv")).isEqualTo(accepted);

    project.edit("claims.yaml", "High {#2}", "High {#3}");
    assertThat(project.run("--strict").err())
        .contains("t.3.Stocks (new)", "t.2.Stocks (gone)", "gives no row for t.3.Stocks");
    project.write("snapshot.csv", "<<<<<<< HEAD\n");
    assertThat(project.run("--strict").err()).contains("snapshot.csv is damaged");
  }

  @Test
  void mistakesNameTheirLineAndCure() {
    assertThat(errorOf(TABLE.replace("20.5", "20,5"), 2))
        .contains("claims.yaml:5", "not one number");
    assertThat(errorOf(TABLE.replace("   | -", ""), 2)).contains("claims.yaml:6", "2 cells");
    assertThat(errorOf(TABLE.replace("{#2}", "{#1.0}"), 2)).contains("is taken");
    assertThat(errorOf(TABLE + "  cells: [{column: Stoks, input: true}]", 2))
        .contains("Did you mean 'Stocks'?");
    assertThat(errorOf(TABLE.replace("  ours: FROM shares\n", ""), 2)).contains("nothing computes");
    assertThat(errorOf(TABLE + "  tolerance: 10%", 1)).contains("claims.yaml:9", "looser");
    assertThat(errorOf(TABLE.replace("FROM shares", "FROM share"), 1))
        .contains("claims.yaml:7", "Did you mean 'shares'?");
    assertThat(errorOf(TABLE.replace("FROM shares", "SELECT bracket, stocks FROM shares"), 1))
        .contains("no column 'business'");
    assertThat(errorOf(TABLE.replace("FROM shares", "FROM shares, range(2)"), 1))
        .contains("gives 2 rows");
    project.write("raw-data/rows.csv", "income\n5\n");
    assertThat(errorOf(TABLE.replace("FROM shares", "FROM rows"), 1)).contains("restricted");
  }

  @Test
  void aPrintedStandardErrorIsAClaimAndNoSimulationError() {
    String claims =
        """
        - id: t
          exhibit: Table 3
          printed: |
            Parameter | b   | se
            gamma     | 4.0 | (0.3)
          ours: SELECT 'gamma', 5.0 AS b, 0.9 AS se
        """;
    assertThat(verdicts(claims)).containsExactly("t.gamma.b differs", "t.gamma.se differs");
    assertThat(verdicts(claims.replace(" se", " b_se")))
        .containsExactly("t.gamma.b differs", "t.gamma.b_se differs");
    assertThat(verdicts(claims.replace("4.0", "-").replace("5.0 AS b, 0.9", "0.3")))
        .containsExactly("t.gamma.se match");
  }

  @Test
  void aTableOfNothingButPanelTitlesIsRefused() {
    assertThat(errorOf(TABLE.replaceFirst("(?s)Low.*-\n", "# Panel A\n"), 2))
        .contains("claims.yaml:3", "at least one row");
  }

  @Test
  void theSnapshotHoldsAValueThatDiverged() {
    verdicts(
        "- {id: t, exhibit: T, note: It diverges., claims: [{label: a, printed: 1, ours: SELECT 1e40}]}");
    project.call("accept").succeeded();
    project.run("--strict").succeeded();
    assertThat(project.edit("claims.yaml", "1e40", "2e40").run("--strict").err()).contains("Drift");
  }

  @Test
  void aRestrictedFileCannotBeShownAsAPrintedTable() {
    String claims = "- {id: t, exhibit: T, file: raw-data/published/../people.csv, input: true}";
    project.write("raw-data/people.csv", "id,income\n1,987654\n");
    project.write("raw-data/published/people.csv", "id,income\n1,5\n");
    assertThat(errorOf(claims, 2)).contains("claims.yaml:1", "move it to raw-data/published/");
    assertThat(verdicts(claims.replace("../", ""))).containsExactly("t.1.income input");
  }

  @Test
  void norCanOneThatIsLinkedIntoRawData() throws IOException {
    Needs.shell();
    project.write("vault/people.csv", "id,income\n1,987654\n").write("raw-data/README", "");
    Files.createSymbolicLink(project.path("raw-data/people.csv"), project.path("vault/people.csv"));
    assertThat(errorOf("- {id: t, exhibit: T, file: raw-data/people.csv, input: true}", 2))
        .contains("may be restricted");
  }
}
