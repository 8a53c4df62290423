package dev.reprise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.run.exec.Programs;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import dev.reprise.text.Json;
import dev.reprise.text.Node;
import dev.reprise.text.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What editors and shells get: the schema, completion and help. */
class ToolingTest {
  private static final String VALIDATE =
      """
      import json, sys, jsonschema
      validator = jsonschema.Draft7Validator(json.load(open(sys.argv[1])))
      validator.check_schema(validator.schema)
      for name, document in json.load(open(sys.argv[2])).items():
          for error in validator.iter_errors(document):
              print(name, error.message)
      """;

  @TempDir Path folder;

  @Test
  void theSchemaAcceptsEveryShippedFileAndFindsMistakes() throws Exception {
    Needs.succeeds("/usr/bin/python3", "-c", "import jsonschema");
    TestProject project = new TestProject(folder);
    project.write("schema.json", project.call("schema").succeeded().out());
    Map<String, Object> documents = new TreeMap<>();
    List<Path> files = new ArrayList<>(Globs.find(Path.of(""), "stages/*/*.yaml"));
    files.addAll(
        Globs.find(Path.of(""), "src/main/resources/dev/reprise/cli/starter/stages/*/stages.yaml"));
    for (Path file : files) {
      Node yaml = Yaml.parse(file.toString(), Files.readString(file));
      if (yaml.isMapping() && yaml.find("stages").isPresent()) {
        documents.put(file.toString(), withNulls(yaml));
      }
    }
    assertThat(documents).isNotEmpty();
    String wrong =
        "stages: {a: {kind: sql, qurey: x}, b: {kind: model, model: portfolio.closed_form, params: {gama: 1}}}";
    documents.put("wrong.yaml", Yaml.parse("wrong.yaml", wrong).plain());
    project.write("documents.json", Json.write(documents));
    List<String> command =
        List.of(
            "/usr/bin/python3",
            "-c",
            VALIDATE,
            project.path("schema.json").toString(),
            project.path("documents.json").toString());

    assertThat(Programs.call(command, Map.of()).output().lines())
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("wrong.yaml", "qurey"),
            line -> assertThat(line).contains("wrong.yaml", "gama"));
  }

  /** An empty value is how a stage that is like another removes an entry. */
  private static Object withNulls(Node yaml) {
    if (yaml.isList()) {
      return yaml.items().stream().map(ToolingTest::withNulls).toList();
    }
    if (!yaml.isMapping()) {
      return yaml.isEmpty() ? null : yaml.plain();
    }
    Map<String, Object> entries = new TreeMap<>();
    yaml.entries().forEach((key, value) -> entries.put(key, withNulls(value)));
    return entries;
  }

  @Test
  void completionOffersCommandsAndOptions() throws Exception {
    Needs.program("bash");
    TestProject project = new TestProject(folder);
    project.write("completion.sh", project.call("completion").out());
    String script =
        "source \"$0\"; COMP_LINE='reprise run --ex'; COMP_WORDS=($COMP_LINE); COMP_CWORD=2; _complete_reprise; echo ${COMPREPLY[*]}";
    assertThat(
            Programs.call(
                    List.of("bash", "-c", script, project.path("completion.sh").toString()),
                    Map.of())
                .output())
        .contains("--executor");
  }

  @Test
  void helpGivesExamples() {
    TestProject project = new TestProject(folder);
    assertThat(project.call("--help").succeeded().out())
        .contains("Examples:", "verify")
        .doesNotContain("worker");
    assertThat(project.call("run", "--help").succeeded().out())
        .contains("reprise run --data", "--strict");
    assertThat(project.call("--version").succeeded().out()).startsWith("reprise ");
  }
}
