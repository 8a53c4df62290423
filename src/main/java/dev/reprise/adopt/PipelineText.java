package dev.reprise.adopt;

import dev.reprise.text.Json;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pipeline.yaml of an adopted package. */
final class PipelineText {
  private static final String TEMPLATE =
      """
      # Written by 'reprise adopt', for you to edit. The manual's page is docs/packages.md.
      name: %s
      stages:
        # The authors' programs run in a copy of the package that lacks their outputs.
        programs:
          kind: command
          folder: %s
          files: [.]
          run: |
      %s
          outputs: &outputs
      %s
          partial: true   # what they wrote is judged even if they fail
      %s
        # Each number in the shipped outputs is a claim against the regenerated file.
        verdicts:
          kind: reproduce
          inputs: [programs]
          folder: %2$s
          outputs: *outputs
          # The tables and figures that the authors shipped count as aggregates, so the report
          # shows them. All other data is restricted, and no row of it is shown or published.
          aggregate: true
      """;

  private PipelineText() {}

  static String of(String title, List<String> lines, List<String> outputs, PackageFolder folder) {
    Set<String> programs = Launcher.programsIn(String.join("\n", lines));
    String probes =
        Stream.of(Language.values())
            .filter(language -> programs.contains(language.program) && !language.probe.isEmpty())
            .map(language -> language.probe)
            .distinct()
            .collect(Collectors.joining(", "));
    boolean draws =
        folder.scripts().values().stream().anyMatch(script -> script.code().contains("matplotlib"));
    String extras =
        (probes.isEmpty() ? "" : "    tools: [" + probes + "]\n")
            + (draws
                ? "    env: {MPLBACKEND: Agg}   # so that matplotlib waits for no window\n"
                : "");
    return TEMPLATE.formatted(
        scalar(title),
        Adoption.COPY,
        lines.stream().map(line -> "      " + line).collect(Collectors.joining("\n")),
        outputs.stream().map(path -> "      - " + scalar(path)).collect(Collectors.joining("\n")),
        extras);
  }

  /** Quoted wherever YAML might take it for anything but this text. */
  private static String scalar(String text) {
    boolean isPlain = text.matches("[A-Za-z][\\w./-]*") && !text.matches("(?i)true|false|null");
    return isPlain ? text : Json.quote(text.replace("${", "$${"));
  }
}
