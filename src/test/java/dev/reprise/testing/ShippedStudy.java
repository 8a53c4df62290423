package dev.reprise.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A shipped study on small grids, to show that its conclusions follow its results. It runs once as
 * it is, and then under each change that should overturn some of its main claims:
 *
 * <pre>
 * ShippedStudy study = new ShippedStudy(folder, "euler", "replications=40");
 * study.with("nu=0").overturns("abstract.beta", "biases the discount factor", "finds no bias");
 * study.assertEveryMainClaimWasOverturned();
 * </pre>
 */
public final class ShippedStudy {
  private final TestProject project;
  private final String name;
  private final List<String> smallGrids;
  private final List<String> options = new ArrayList<>();
  private final Set<String> overturned = new HashSet<>();
  private final List<Reading> baseline = new ArrayList<>();

  /** The verdict of each main claim, and the report as a reader sees it. */
  private record Reading(Map<String, String> verdicts, String text) {}

  /** {@code smallGrids} are parameters of the study, as {@code name=value}, for every run. */
  public ShippedStudy(Path folder, String name, String... smallGrids) {
    this.name = name;
    this.smallGrids = List.of(smallGrids);
    project =
        new TestProject(folder)
            .copyShipped("stages/surveys", "stages/" + name, "raw-data/published")
            .pipeline("include: [stages/*/stages.yaml]\n")
            .edit(
                "stages/" + name + "/stages.yaml",
                "text: report.md",
                "text: report.md\n    pdf: false");
  }

  /** The copy, in which a test may add data or edit a file that no parameter reaches. */
  public TestProject project() {
    return project;
  }

  /** Reads real files too, or skips the test if one of them is absent. */
  public ShippedStudy withData(String... files) {
    Stream.of(files).forEach(Needs::data);
    options.addAll(List.of("--data", Needs.dataFolder().toString()));
    return this;
  }

  /** Runs the study as it stands. Call it before editing a file; {@link #with} does so itself. */
  public ShippedStudy runBaseline() {
    if (baseline.isEmpty()) {
      baseline.add(run());
    }
    return this;
  }

  /** Runs it again with these parameters, as {@code name=value}, and any edits since. */
  public Change with(String... params) {
    runBaseline();
    return new Change(baseline.get(0), run(params));
  }

  /** Fails if a main claim that has a verdict was never overturned. */
  public void assertEveryMainClaimWasOverturned() {
    Set<String> judged = new HashSet<>(baseline.get(0).verdicts().keySet());
    judged.removeIf(id -> "needs-data".equals(baseline.get(0).verdicts().get(id)));
    assertThat(judged).isNotEmpty().isSubsetOf(overturned);
  }

  private Reading run(String... params) {
    List<String> arguments = new ArrayList<>(List.of(name + ".report"));
    arguments.addAll(options);
    Map<String, String> settings = new HashMap<>();
    Stream.concat(smallGrids.stream(), Stream.of(params))
        .forEach(param -> settings.put(param.substring(0, param.indexOf('=')), param));
    settings.values().forEach(param -> arguments.addAll(List.of("--set", name + "." + param)));
    project.run(arguments.toArray(String[]::new)).succeeded();
    Table table = project.table(name + ".verdicts");
    Map<String, String> verdicts = new HashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      if (Boolean.TRUE.equals(table.value(row, "main"))) {
        verdicts.put(
            String.valueOf(table.value(row, "id")), String.valueOf(table.value(row, "verdict")));
      }
    }
    String page = project.read("reports/" + name + "/index.html");
    return new Reading(
        verdicts, page.replaceAll("<[^>]*>", "").replace("&#39;", "'").replaceAll("\\s+", " "));
  }

  /** What one change did. */
  public final class Change {
    private final Reading before;
    private final Reading after;

    private Change(Reading before, Reading after) {
      this.before = before;
      this.after = after;
    }

    /** The main claim went from holding to differing, or back, and the report's words with it. */
    public Change overturns(String id, String oldWords, String newWords) {
      assertThat(before.verdicts()).as("the main claims").containsKey(id);
      assertThat(List.of(before, after))
          .extracting(
              reading -> String.valueOf(reading.verdicts().get(id)).replace("close", "match"))
          .as("the verdict of %s, before and after", id)
          .containsExactlyInAnyOrder("match", "differs");
      overturned.add(id);
      return rewords(oldWords, newWords);
    }

    /** The report said {@code oldWords}, and now says {@code newWords} instead. */
    public Change rewords(String oldWords, String newWords) {
      says(before, oldWords, true, "before");
      says(before, newWords, false, "before");
      says(after, oldWords, false, "after");
      says(after, newWords, true, "after");
      return this;
    }

    private void says(Reading reading, String words, boolean expected, String when) {
      assertThat(reading.text().contains(words))
          .as("whether the report says \"%s\" %s the change", words, when)
          .isEqualTo(expected);
    }
  }
}
