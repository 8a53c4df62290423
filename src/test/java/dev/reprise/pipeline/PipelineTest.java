package dev.reprise.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.script.CommandKind;
import dev.reprise.testing.TestProject;
import dev.reprise.text.DefinitionException;
import dev.reprise.text.Yaml;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PipelineTest {
  @TempDir Path folder;

  private String errorOf(String yaml) {
    TestProject.Call call = new TestProject(folder).pipeline(yaml).call("run");
    assertThat(call.exitCode()).as(call.err()).isEqualTo(2);
    assertThat(folder.resolve("derived")).doesNotExist();
    return call.err();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {kind: sqll} | Did you mean 'sql'?
          {knid: sql} | Did you mean 'kind'?
          {kind: sql, qurey: x} | Did you mean 'query'?
          {kind: sql, inputs: [frist], query: x} | Did you mean 'first'?
          {kind: sql, params: {a: "${gama}"}, query: x} | Did you mean 'gamma'?
          {kind: sql, params: {a: ${gamma}}, query: x} | put a parameter in quotes
          {kind: sql, params: {age: 1}, query: SELECT $aeg} | Did you mean 'age'?
          {kind: sql, sql: pipeline.yml} | Did you mean 'pipeline.yaml'?
          {kind: sql, query: SELECT 1, 2 AS b} | holds a comma in quotes
          {kind: sql, kind: sql} | given twice
          {kind: sql\u00a0} | non-breaking
          {kind: sql, query: x, matrix: {a: []}} | has no values
          {kind: command, run: x, outputs: [../x]} | must lie inside
          {kind: command, run: x, outputs: [/tmp/x]} | must lie inside
          {kind: command, run: x, timeout: soon} | not a length of time
          {kind: model, model: portfolio.closedform} | Did you mean 'portfolio.closed_form'?
          {kind: model, model: portfolio.closed_form} | needs the parameter
          {kind: model, model: portfolio.closed_form, params: {gama: 1}} | Did you mean 'gamma'?
          """)
  void aMistakeGivesFileLineAndASuggestion(String stage, String message) {
    String yaml =
        "params: {gamma: 2}\nstages:\n  first: {kind: sql, query: SELECT 1}\n  second: "
            + stage
            + "\n";
    assertThat(errorOf(yaml))
        .contains("pipeline.yaml:4:", message, "^")
        .doesNotContain("Exception");
  }

  @Test
  void aCyclePrintsWhole() {
    assertThat(
            errorOf(
                "stages:\n"
                    + Stream.of("a c", "b a", "c b")
                        .map(
                            p ->
                                "  %s: {kind: sql, query: x, inputs: [%s]}\n"
                                    .formatted((Object[]) p.split(" ")))
                        .collect(Collectors.joining())))
        .contains("a -> c -> b -> a");
  }

  @Test
  void tablesMayNotCollide() {
    assertThat(
            errorOf(
                "stages:\n  a: {kind: command, run: x, outputs: [p.csv, b.csv]}\n  A_b: {kind: sql, query: x}"))
        .contains("pipeline.yaml:3", "also taken by the stage a");
  }

  @Test
  void sizeAndNestingHaveLimits() {
    assertThat(errorOf("params: {a: " + "[".repeat(100_000))).contains("deeper than the limit");
    StringBuilder aliases = new StringBuilder("params:\n  a0: &a0 [1, 1]\n");
    StringBuilder references =
        new StringBuilder(
            "stages: {s: {kind: sql, query: x, params: {p: \"${a40}\"}}}\nparams:\n  a0: x\n");
    for (int i = 1; i <= 40; i++) {
      aliases.append("  a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
      references.append("  a%d: [\"${a%d}\", \"${a%d}\"]\n".formatted(i, i - 1, i - 1));
    }
    assertThat(errorOf(aliases.toString())).contains("expands past the limit");
    assertThat(errorOf(references.toString())).contains("expand past the limit");
  }

  @Test
  void aStudyIsASchemaWithItsOwnParameters() {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                "include: [stages/*/stages.yaml]\nparams: {x: 1, y: 10}\nstages: {all: {kind: sql, inputs: [one.b], query: FROM one.b}}")
            .write(
                "stages/one/stages.yaml",
                """
                params: {x: 2, y: "${y}", names: {z: three}}
                stages:
                  a: &base {kind: sql, params: {x: "${x}", y: "${y}", z: "<${names.z}>"}, query: "SELECT $x + $y AS v, $z AS z"}
                  b: {<<: *base, inputs: [a], query: "SELECT a.v + other.v AS v, a.z FROM a, one.a AS other"}
                """);
    assertThat(project.run("one").ran()).containsExactly("one.a", "one.b");
    project.run("--set", "one.x=3", "--set", "y=20").succeeded();
    assertThat(project.query("FROM \"all\"")).containsExactly("v,z", "46,<three>");
  }

  @Test
  void aLongChainNeedsNoDeepStack() {
    StringBuilder yaml = new StringBuilder("stages:\n");
    for (int i = 20_000; i > 0; i--) {
      yaml.append("  s" + i + ": {kind: command, run: x, inputs: [s" + (i - 1) + "]}\n");
    }
    new TestProject(folder).pipeline(yaml + "  s0: {kind: command, run: x}\n");
    assertThat(
            Pipeline.load(folder, Map.of("command", new CommandKind()), Map.of())
                .stages()
                .get(0)
                .id())
        .isEqualTo("s0");
  }

  @Property(seed = "5", tries = 3000)
  void anyTextParsesOrGivesAPlace(
      @ForAll
          @Chars({
            'a', '1', ':', ' ', '\n', '[', ']', '{', '}', '&', '*', '<', '-', '"', '!', '?', '|',
            '%', '\t', '\u0001', ',', '.', '\\'
          })
          @StringLength(max = 14)
          String text) {
    try {
      String canonical = Yaml.parse("f", text).canonical();
      assertThat(Yaml.parse("f", canonical).canonical()).isEqualTo(canonical);
    } catch (DefinitionException e) {
      assertThat(e.getMessage()).matches("(?s)f:\\d+:\\d+: .*");
    }
  }
}
