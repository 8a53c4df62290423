package dev.reprise.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists of parameters, and {@code like}. */
class ShorthandTest {
  @TempDir Path folder;

  @Test
  void aListOfParametersIsTheSameStageAsItsMapping() {
    String yaml =
        """
        params: {a: 1, b: 2, c: "$${kept}", both: [a, b], more: {c: "${c}", d: 4}}
        stages:
          s: {kind: sql, params: %s, query: "SELECT $a AS a, $b AS b, $c AS c, $d AS d"}
        """;
    TestProject project =
        new TestProject(folder).pipeline(yaml.formatted("{a: \"${a}\", b: 7, c: \"${c}\", d: 4}"));
    project.run().succeeded();
    assertThat(project.query("FROM s")).containsExactly("a,b,c,d", "1,7,${kept},4");

    for (String list :
        new String[] {"[a, b, c, {b: 7, d: 4}]", "[\"${both}\", \"${more}\", {b: 7}]"}) {
      assertThat(project.pipeline(yaml.formatted(list)).run().succeeded().ran()).isEmpty();
    }
    assertThat(project.run("--set", "a=5").reason("s")).isEqualTo("a: 1 -> 5");
    assertThat(project.run("--set", "b=5").err()).contains("--set b changes nothing");
  }

  @Test
  void likeMergesParametersAndInputsAndReplacesTheRest() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
            include: [other.yaml]
            params: {b: 20}
            stages:
              one: {kind: sql, query: SELECT 1 AS v}
              two: {like: one, query: SELECT 2 AS v}
              changed: {like: base, params: {b: 50}, inputs: {y: two}}
              swept: {like: changed, matrix: {a: [100, 200]}}
              fixed: {like: swept, params: {a: 900}}
              unswept: {like: swept, matrix: }
            """)
            .write(
                "other.yaml",
                """
            params: {a: 300}
            stages:
              base:
                kind: sql
                inputs: {x: one, y: one}
                params: [a, b]
                query: SELECT $a + $b + x.v + y.v AS total FROM x, y
            """);
    project.run().succeeded();
    assertThat(project.query("FROM base")).containsExactly("total", "322");
    assertThat(project.query("FROM changed")).containsExactly("total", "353");
    assertThat(project.query("FROM swept")).containsExactly("a,total", "100,153", "200,253");
    assertThat(project.query("FROM fixed")).containsExactly("total", "953");
    assertThat(project.query("FROM unswept")).containsExactly("total", "353");
    assertThat(project.run("--set", "b=0").ran()).containsExactly("base");
  }

  @Test
  void likeDoesNotCopyThePromiseToAggregate() {
    TestProject project =
        new TestProject(folder)
            .write("raw-data/people.csv", "id\n1\n")
            .write("report.md", "```table\nid: t\nquery: FROM everyone\n```\n")
            .pipeline(
                """
            stages:
              people: {kind: ingest, file: people.csv}
              counted: {kind: sql, inputs: [people], query: SELECT count(*) FROM people, aggregate: true}
              everyone: {like: counted, query: FROM people}
              page: {kind: report, text: report.md}
            """);
    assertThat(project.run().reason("page")).contains("everyone is restricted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {like: frist} | Did you mean 'first'?
          {like: second} | second -> second
          {like: far.away} | same folder
          {like: first, params: [gama]} | Did you mean 'gamma'?
          {like: first, params: ["a=1"]} | cannot name a parameter
          {like: first, params: [3]} | expected a mapping
          {like: first, inputs: {t: {table: first, matching: [a]}}} | matrix has no 'a'
          {like: first, inputs: {t: {tabel: first}}} | Did you mean 'table'?
          {kind: sql, sql: "${a}.sql", matrix: {a: [x]}} | there is no file 'x.sql'
          {kind: command, run: x, outputs: [a.csv, "${b}.csv"], matrix: {b: [x, y]}} | other tables
          """)
  void aMistakeIsPlaced(String stage, String message) {
    TestProject.Call call =
        new TestProject(folder)
            .write("stages/far/stages.yaml", "stages: {away: {kind: sql, query: SELECT 1}}")
            .pipeline(
                "include: [stages/far/stages.yaml]\nparams: {gamma: 2}\nstages:\n"
                    + "  first: {kind: sql, query: SELECT 1}\n  second: "
                    + stage)
            .call("run");
    assertThat(call.exitCode()).isEqualTo(2);
    assertThat(call.err()).contains("pipeline.yaml:5:", message);
  }
}
