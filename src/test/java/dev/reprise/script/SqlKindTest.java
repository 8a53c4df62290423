package dev.reprise.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.table.sql.Sql;
import dev.reprise.table.sql.SqlScript;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqlKindTest {
  @Test
  void parametersAreBoundAndNeverPasted(@TempDir Path folder) {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            stages:
              a:
                kind: sql
                params: {name: "'; DROP TABLE x; --", digits: 1, by: {"it's": [2]}}
                query: |
                  -- $unused; a comment
                  CREATE TEMP VIEW v AS SELECT $name AS name, '$name;' AS literal;
                  SELECT *, round(2.26::DOUBLE, $digits) AS x, ($by)['it''s'][1] AS y FROM v; -- done
            """);
    project.run().succeeded();
    assertThat(project.query("FROM a"))
        .containsExactly("name,literal,x,y", "'; DROP TABLE x; --,$name;,2.3,2");
  }

  @Test
  void anAbsentOptionalInputIsEmpty(@TempDir Path folder) {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            stages:
              own: {kind: ingest, file: own.csv}
              a: {kind: sql, optional: [own], when_absent: {own: {x: double}}, query: "SELECT coalesce(max(x), -1) AS x FROM own"}
            """);
    assertThat(project.run().outcomes())
        .containsEntry("own", "needs-data")
        .containsEntry("a", "ran");
    assertThat(project.query("FROM a")).containsExactly("x", "-1.0");
    assertThat(project.write("raw-data/own.csv", "x\n2.5\n").run().ran())
        .containsExactly("own", "a");
  }

  @Test
  void ofAnInnerListOfOptionalInputsOneIsNeeded(@TempDir Path folder) {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            stages:
              one: {kind: ingest, file: one.csv}
              two: {kind: ingest, file: two.csv}
              a: {kind: sql, inputs: {other: two}, optional: [[one, other]], query: "FROM other"}
            """);
    TestProject.Call without = project.run().succeeded();
    assertThat(without.outcomes()).containsEntry("a", "needs-data");
    assertThat(without.reason("a")).contains("one.csv", "two.csv");
    assertThat(project.write("raw-data/two.csv", "x\n2.5\n").run().ran())
        .containsExactly("two", "a");
  }

  @Test
  void onlyTheMacrosThatAQueryReachesAreUsed() {
    String library =
        "CREATE MACRO base(x) AS x; CREATE MACRO top(x) AS base(x); CREATE MACRO other() AS 1;";
    assertThat(SqlMacroLibrary.usedBy("SELECT TOP(1)", library))
        .containsSubsequence("MACRO base", "MACRO top")
        .doesNotContain("other");
  }

  @Property(seed = "3", tries = 500)
  void quotedTextIsNeverSplitOrRewritten(
      @ForAll
          @Chars({'\'', '"', ';', '$', 'a', 'e', '-', '/', '*', '\\', '\n'})
          @StringLength(max = 12)
          String text) {
    String statement = "SELECT " + Sql.literal(text) + " AS " + Sql.identifier(text);
    if (!text.contains("e'")) {
      assertThat(SqlScript.parse(statement + "; SELECT $p").statements())
          .extracting(SqlScript.Part::sql)
          .containsExactly(statement, "SELECT getvariable('p')");
    }
    assertThat(SqlScript.parse(text).statements()).allMatch(part -> !part.sql().isBlank());
  }

  @Test
  void anInputFromAnotherStudyNeedsNoPrefixUnlessItIsAmbiguous(@TempDir Path folder) {
    TestProject project =
        new TestProject(folder)
            .write("stages/a/stages.yaml", "stages: {x: {kind: sql, query: SELECT 1 AS v}}")
            .write("stages/b/stages.yaml", "stages: {x: {kind: sql, query: SELECT 2 AS v}}")
            .pipeline(
                """
                include: [stages/*/stages.yaml]
                stages:
                  plain: {kind: sql, inputs: [a.x], query: FROM x}
                  own: {kind: sql, inputs: [a.x], query: "CREATE TABLE x AS SELECT v + 5 AS v FROM a.x; FROM x"}
                  local: {kind: sql, inputs: [a.x, plain], query: SUMMARIZE plain}
                  both: {kind: sql, inputs: [a.x, b.x], query: FROM x}
                  typo: {kind: sql, inputs: [plain], query: FROM database_list}
                """);
    TestProject.Call run = project.run();
    assertThat(run.with("failed")).containsExactlyInAnyOrder("both", "typo");
    assertThat(run.reason("both")).contains("a.x or b.x");
    assertThat(run.reason("typo")).contains("Choose from: plain").doesNotContain("pragma");
    assertThat(project.query("SELECT plain.v, own.v AS w, column_name FROM plain, own, \"local\""))
        .containsExactly("v,w,column_name", "1,6,v");
  }

  @Test
  void theLastStatementMustBeAQuery(@TempDir Path folder) {
    TestProject.Call run =
        new TestProject(folder)
            .pipeline("stages: {a: {kind: sql, query: CREATE TABLE a AS SELECT 1}}")
            .run();
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("pipeline.yaml:1", "End with a SELECT");
  }
}
