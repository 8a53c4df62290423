package dev.reprise.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Disk;
import dev.reprise.inspect.Forecast;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.plan.RunOptions;
import dev.reprise.run.state.Workspace;
import dev.reprise.script.CommandKind;
import dev.reprise.script.SqlKind;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Every field of a stage is in its key, unless it is declared neutral. */
class KeyPropertyTest {
  /** For each kind, every key that it has, with {@code #} where a number makes a difference. */
  private static final Map<String, Map<String, String>> FIELDS =
      Map.of(
          "sql", Map.of("query", "SELECT #", "when_absent", "{t0: {c#: double}}", "threads", "1#"),
          "command",
              Map.of(
                  "run",
                  "echo #",
                  "files",
                  "[../f#]",
                  "outputs",
                  "[o#]",
                  "exclude",
                  "[x#]",
                  "folder",
                  "d#",
                  "env",
                  "{A: '#'}",
                  "tools",
                  "['echo #']",
                  "timeout",
                  "1#s"));

  private static final Map<String, String> COMMON =
      Map.of(
          "description",
          "d#",
          "inputs",
          "{t: t#}",
          "optional",
          "[t#]",
          "params",
          "{p: [1, {q: #}]}",
          "matrix",
          "{m: [-1, #]}",
          "params_from",
          "t#",
          "resources",
          "{cpus: 1#}");

  @Property(tries = 4, seed = "11")
  void changingAnyFieldChangesTheKey(
      @ForAll @IntRange(max = 3) int first, @ForAll @IntRange(min = 1, max = 3) int step)
      throws Exception {
    Needs.shell();
    Path folder = Files.createTempDirectory("keys");
    try {
      TestProject project = new TestProject(folder);
      IntStream.rangeClosed(0, 6)
          .forEach(i -> project.write("f" + i, "").write("d" + i + "/x", ""));
      for (String kind : FIELDS.keySet()) {
        Map<String, String> fields = new TreeMap<>(COMMON);
        fields.putAll(FIELDS.get(kind));
        String base = key(project, kind, fields, first, "", 0);
        for (String field : fields.keySet()) {
          assertThat(key(project, kind, fields, first, field, first + step).equals(base))
              .as(field)
              .isEqualTo(Stage.NEUTRAL_KEYS.contains(field));
        }
      }
    } finally {
      Disk.deleteTree(folder);
    }
  }

  @Test
  void theFieldsAboveAreAllThereAre() {
    assertThat(new CommandKind().keys())
        .filteredOn(key -> !FIELDS.get("command").containsKey(key))
        .as("those that hold no number")
        .containsExactlyInAnyOrder("calibrate", "input_format", "partial");
    assertThat(new SqlKind(() -> "").keys())
        .containsExactlyInAnyOrder("sql", "query", "when_absent", "threads", "calibrate");
    assertThat(Stage.COMMON_KEYS)
        .filteredOn(key -> !COMMON.containsKey(key))
        .containsExactlyInAnyOrder("kind", "like", "aggregate");
  }

  private static String key(
      TestProject project,
      String kind,
      Map<String, String> fields,
      int value,
      String mutated,
      int mutation)
      throws Exception {
    StringBuilder yaml = new StringBuilder("stages:\n");
    IntStream.rangeClosed(0, 6)
        .forEach(i -> yaml.append("  t" + i + ": {kind: sql, query: SELECT 1}\n"));
    yaml.append("  subject:\n    kind: " + kind + "\n");
    fields.forEach(
        (field, text) ->
            yaml.append(
                "    "
                    + field
                    + ": "
                    + text.replace("#", "" + (field.equals(mutated) ? mutation : value))
                    + "\n"));
    project.pipeline(yaml.toString());
    Pipeline pipeline =
        Pipeline.load(
            project.folder(),
            Map.of("sql", new SqlKind(() -> ""), "command", new CommandKind()),
            Map.of());
    Forecast forecast =
        new Forecast(
            pipeline,
            Workspace.open(project.folder()),
            new RunOptions(
                List.of(), List.of(), 1, false, false, Optional.empty(), Optional.empty()));
    String key = null;
    for (Stage stage : pipeline.stages()) {
      key = forecast.decide(stage, false).job().orElseThrow().key();
    }
    return key;
  }
}
