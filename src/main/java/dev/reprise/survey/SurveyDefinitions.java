package dev.reprise.survey;

import dev.reprise.stage.kind.Definition;
import dev.reprise.text.Node;
import dev.reprise.text.Yaml;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The surveys' definitions that come with Reprise. They are the files that its own studies use.
 *
 * @param folder stages/surveys of the installation
 */
public record SurveyDefinitions(Optional<Path> folder) {
  /** The notation of the PSID's cross-year index. */
  private static final Pattern SERIES = Pattern.compile("\\s*+(?:\\[\\d\\d]\\w++\\s*+)++");

  /** A definition, and what of it enters a stage's key besides the project's own files. */
  record Survey(Node yaml, Map<String, String> facts) {}

  String text(Definition definition, String name) {
    Path home =
        folder.orElseThrow(
            () ->
                definition
                    .yaml()
                    .get("kind")
                    .error(
                        "the surveys' definitions are not installed. Unpack Reprise's whole archive again."));
    return definition.observed().text(home.resolve(name), "the built-in " + name);
  }

  Node yaml(Definition definition, String name) {
    return Yaml.parse("the built-in " + name, text(definition, name));
  }

  /** The file that {@code survey} names, or else the built-in one, under the stage's own keys. */
  Survey of(Definition definition, String name, List<String> keys) {
    Node stage = definition.yaml();
    Optional<Node> own = stage.find("survey");
    Node base = own.isPresent() ? definition.readYaml(own.get()) : yaml(definition, name);
    Map<String, Node> overrides = new TreeMap<>(stage.entries());
    overrides.keySet().retainAll(keys);
    return new Survey(
        overrides.isEmpty() ? base : merge(base, Node.mapping(base.place(), overrides)),
        own.isPresent() ? Map.of() : Map.of("the survey's built-in definition", base.canonical()));
  }

  /** Mappings merge by key and the PSID's series by wave. Anything else replaces what was there. */
  private static Node merge(Node base, Node override) {
    if (base.isMapping() && override.isMapping()) {
      Map<String, Node> entries = new LinkedHashMap<>(base.entries());
      override
          .entries()
          .forEach((key, value) -> entries.merge(key, value, SurveyDefinitions::merge));
      return Node.mapping(override.place(), entries).underKey(override.keyPlace());
    }
    if (Stream.of(base, override)
        .allMatch(node -> node.isString() && SERIES.matcher(node.text()).matches())) {
      Map<Integer, String> waves = new TreeMap<>(PsidVariable.series(base));
      waves.putAll(PsidVariable.series(override));
      String text =
          waves.entrySet().stream()
              .map(wave -> "[" + wave.getKey().toString().substring(2) + "]" + wave.getValue())
              .collect(Collectors.joining(" "));
      return Node.scalar(override.place(), text, text);
    }
    return override;
  }
}
