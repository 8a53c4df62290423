package dev.reprise.adopt.judge;

import dev.reprise.claims.Basis;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.JudgedExhibit;
import dev.reprise.claims.Verdict;
import dev.reprise.claims.VerdictTables;
import dev.reprise.outputs.OutputFormat;
import dev.reprise.report.render.CsvFile;
import dev.reprise.report.render.Templates;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Definition;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Task;
import dev.reprise.table.Table;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of a {@code reproduce} stage.
 *
 * @param shipped the authors' outputs, by their path in the package
 */
public record Reproduction(String title, Map<String, Path> shipped, List<Path> templates)
    implements Task {
  /** What the end of a run shows. */
  public static final String SUMMARY = "reproduction.txt";

  private static final String ELSEWHERE = "written-elsewhere.txt";
  private static final String GIVEN = "taken-as-given.txt";
  private static final int MOST_LINES = 20;

  @Override
  public void run(Context context) throws IOException, InterruptedException {
    Map<String, Path> written = new HashMap<>();
    TreeSet<String> others = new TreeSet<>();
    TreeSet<String> missed = new TreeSet<>();
    TreeSet<String> given = new TreeSet<>();
    Map<String, String> originals = new HashMap<>();
    for (Input input : context.inputs().values()) {
      written.putAll(input.files());
      for (String line : lines(written.remove(ELSEWHERE))) {
        String name = line.replaceFirst("\treplaced$", "");
        others.add(name);
        if (!name.equals(line) && OutputFormat.of(name) != OutputFormat.OTHER) {
          missed.add(name);
        }
      }
      for (String line : lines(written.remove(GIVEN))) {
        List<String> names = List.of(line.split("\t", -1));
        given.add(names.get(0));
        names.stream().skip(1).forEach(copy -> originals.put(copy, names.get(0)));
      }
    }
    List<JudgedFile> files = new ArrayList<>();
    for (Map.Entry<String, Path> file : shipped.entrySet()) {
      context.progress(file.getKey());
      Optional<Path> ours = Optional.ofNullable(written.remove(file.getKey()));
      String original = originals.getOrDefault(file.getKey(), "");
      files.add(
          new FileJudge(file.getKey(), file.getValue(), ours, original)
              .judge(files.size() + 1, context));
    }
    others.addAll(written.keySet());
    files.stream().filter(file -> !file.regenerated()).forEach(file -> suggest(file, others));

    Table verdicts = VerdictTables.of(files.stream().map(Reproduction::exhibit).toList());
    ParquetTables.write(verdicts, context.tableFile(Definition.MAIN));
    write(context, "verdicts.csv", CsvFile.of(verdicts));
    List<String> failed =
        context.inputs().values().stream()
            .filter(input -> input.absence().isPresent())
            .map(Input::stage)
            .toList();
    String conclusion = conclusion(files);
    Map<String, Object> page =
        Map.of(
            "title", title,
            "conclusion", conclusion,
            "counts",
                JudgedFile.counts(files.stream().flatMap(file -> file.rulings().stream()).toList()),
            "files", files,
            "others", others,
            "given", given,
            "unchecked", unchecked(missed),
            "failed", failed,
            "steps", context.provenance().steps());
    write(context, "index.html", Templates.of(templates).fill("package.html", page));
    write(context, SUMMARY, summary(conclusion, files) + unchecked(missed));
    if (files.stream().anyMatch(file -> !file.status().equals(JudgedFile.REPRODUCED))) {
      context.object(conclusion);
    }
  }

  private static List<String> lines(@Nullable Path listing) throws IOException {
    return listing == null ? List.of() : Files.readAllLines(listing);
  }

  /** A shipped file that the programs wrote again is an output, whatever the pipeline lists. */
  private static String unchecked(TreeSet<String> missed) {
    return missed.isEmpty()
        ? ""
        : "Not checked: the package also ships "
            + Suggestions.some(List.copyOf(missed)).replaceAll("\\p{Cc}", " ")
            + ", which the programs wrote again. Add any result among them to 'outputs' in pipeline.yaml.\n";
  }

  /** A program that starts in another folder than its authors' did writes to another place. */
  private static void suggest(JudgedFile file, TreeSet<String> others) {
    String name = file.name().substring(file.name().lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    others.stream()
        .filter(other -> ("/" + other.toLowerCase(Locale.ROOT)).endsWith("/" + name))
        .findFirst()
        .ifPresent(
            other ->
                file.remarks().add("The run wrote a file of this name elsewhere: " + other + "."));
  }

  private static String conclusion(List<JudgedFile> files) {
    String parts =
        Stream.of(
                JudgedFile.REPRODUCED,
                JudgedFile.DIFFERS,
                JudgedFile.COPIED,
                JudgedFile.NOT_REGENERATED)
            .flatMap(
                status -> {
                  long count = files.stream().filter(file -> file.status().equals(status)).count();
                  String word = count > 1 && status.equals(JudgedFile.DIFFERS) ? "differ" : status;
                  return count == 0 ? Stream.empty() : Stream.of(count + " " + word);
                })
            .collect(Collectors.joining(", "));
    return JudgedFile.plural(files.size(), "exhibit") + ": " + parts + "." + onFigures(files);
  }

  /** Most figures differ between two computers, which must not be taken for changed numbers. */
  private static String onFigures(List<JudgedFile> files) {
    List<JudgedFile> differing =
        files.stream().filter(file -> file.status().equals(JudgedFile.DIFFERS)).toList();
    long figures = differing.stream().filter(file -> !file.pictures().isEmpty()).count();
    if (figures == 0) {
      return "";
    }
    return figures == differing.size()
        ? " Only figures differ; compare them by eye."
        : " Of those that differ, " + figures + (figures == 1 ? " is a figure." : " are figures.");
  }

  /** A long list keeps only what was not reproduced. */
  private static String summary(String conclusion, List<JudgedFile> files) {
    List<JudgedFile> shown =
        files.stream()
            .filter(
                file -> files.size() <= MOST_LINES || !file.status().equals(JudgedFile.REPRODUCED))
            .toList();
    StringBuilder text = new StringBuilder(conclusion + "\n");
    for (JudgedFile file : shown.subList(0, Math.min(MOST_LINES, shown.size()))) {
      String name = file.name().replaceAll("\\p{Cc}", " ");
      boolean hasRemarks = file.look() == Verdict.MATCH && !file.remarks().isEmpty();
      String detail =
          file.status().equals(JudgedFile.COPIED)
              ? "from " + file.original().replaceAll("\\p{Cc}", " ")
              : file.counts() + (hasRemarks ? "; see the report's remarks" : "");
      text.append(String.format(Locale.ROOT, "  %-16s %s (%s)\n", file.status(), name, detail));
    }
    return text
        + (shown.size() > MOST_LINES
            ? "  and " + (shown.size() - MOST_LINES) + " more, which the report lists\n"
            : "");
  }

  private static JudgedExhibit exhibit(JudgedFile file) {
    JudgedClaim.Query source = new JudgedClaim.Query("", List.of(), Map.of());
    List<JudgedClaim> claims = new ArrayList<>();
    for (Ruling ruling : file.rulings()) {
      claims.add(
          new JudgedClaim(
              file.name() + "#" + (claims.size() + 1),
              ruling.label(),
              ruling.shipped(),
              ruling.verdict(),
              Basis.STATED,
              "",
              ruling.note(),
              "",
              List.of(),
              Optional.empty(),
              Optional.of(ruling.ours())
                  .filter(Double::isFinite)
                  .map(ours -> new JudgedClaim.Value("", ours, ruling.regenerated(), source)),
              List.of()));
    }
    return new JudgedExhibit(file.name(), file.name(), "", "", Optional.empty(), claims);
  }

  private static void write(Context context, String name, String text) throws IOException {
    context.writeOutput(name, text.getBytes(StandardCharsets.UTF_8));
  }
}
