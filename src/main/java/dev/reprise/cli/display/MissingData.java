package dev.reprise.cli.display;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.cli.TableFormat;
import dev.reprise.pipeline.Link;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.pipeline.Stage;
import dev.reprise.run.state.StageOutcome;
import dev.reprise.run.state.StageReport;
import dev.reprise.stage.kind.RawRequest;
import dev.reprise.stage.kind.RawSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The absent raw files of a run by survey, with the number of claims that wait for each. */
public final class MissingData {
  private final Map<String, StageReport> waiting = new HashMap<>();
  private final Map<Stage, RawRequest> requests = new LinkedHashMap<>();
  private final List<Stage> stages;
  private final List<JudgedClaim> claims;

  public MissingData(Pipeline pipeline, List<StageReport> reports, List<JudgedClaim> judged) {
    reports.stream()
        .filter(report -> report.outcome() == StageOutcome.NEEDS_DATA)
        .forEach(report -> waiting.put(report.id(), report));
    stages = pipeline.stages().stream().filter(stage -> waiting.containsKey(stage.id())).toList();
    claims = judged.stream().filter(JudgedClaim::needsData).toList();
    for (Stage stage : stages) {
      List<RawSearch> searches = stage.task().rawSearches();
      // Of a sweep over several files, only the stage's own reason says which one is absent.
      if (isOrigin(stage) && searches.size() == 1) {
        requests.put(stage, searches.get(0).request());
      }
    }
  }

  /** The reports of the stages that wait for something that the table does not list. */
  public List<StageReport> unlisted() {
    return stages.stream()
        .filter(stage -> !requests.containsKey(stage))
        .map(stage -> waiting.get(stage.id()))
        .toList();
  }

  /** Empty if no file is absent. */
  public String table() {
    if (requests.isEmpty()) {
      return "";
    }
    Map<String, List<RawRequest>> groups =
        requests.values().stream()
            .collect(Collectors.groupingBy(RawRequest::group, TreeMap::new, Collectors.toList()));
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Missing from raw-data/", "Files", "Claims", "How to get them"));
    Set<JudgedClaim> counted = new HashSet<>();
    groups.forEach(
        (group, absent) -> {
          List<JudgedClaim> unlocked = unlockedBy(request -> request.group().equals(group));
          counted.addAll(unlocked);
          rows.add(List.of(group, "" + files(absent), "" + unlocked.size(), howToGet(absent)));
        });
    String table = TableFormat.aligned(rows, column -> column == 1 || column == 2);
    long several = unlockedBy(any -> true).stream().filter(one -> !counted.contains(one)).count();
    long fetched = files(requests.values().stream().filter(RawRequest::canFetch).toList());
    // A run of chosen stages may judge no claim, and then cannot tell how many wait.
    int gained = unlockedBy(RawRequest::canFetch).size();
    return table
        + (several == 0
            ? ""
            : "Files of several rows together unlock " + count(several, "more claim") + ".\n")
        + (fetched == 0
            ? ""
            : "'reprise run --fetch' downloads "
                + count(fetched, "file")
                + (gained == 0 ? "" : ", which would unlock " + count(gained, "claim"))
                + ".\n")
        + "'reprise data' says where to get each file, and where to put it.\n";
  }

  private static String howToGet(List<RawRequest> absent) {
    long fetched = files(absent.stream().filter(RawRequest::canFetch).toList());
    if (fetched == files(absent)) {
      return "--fetch";
    }
    // The first terms are enough for a hint, since 'reprise data' has those of each file.
    String terms =
        absent.stream()
            .filter(request -> !request.isPublic() && !request.terms().isEmpty())
            .map(request -> " (" + request.terms().split("[;\n]", 2)[0].strip() + ")")
            .findFirst()
            .orElse("");
    return (fetched == 0 ? "by hand" : fetched + " by --fetch, the rest by hand") + terms;
  }

  private static long files(List<RawRequest> absent) {
    return absent.stream().map(request -> request.names().get(0)).distinct().count();
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The claims whose stages could all run, if these files were there and held what is needed. */
  private List<JudgedClaim> unlockedBy(Predicate<RawRequest> supplied) {
    Set<String> lacking = new HashSet<>();
    Predicate<Link> absent = link -> lacking.contains(link.source().id());
    for (Stage stage : stages) {
      RawRequest request = requests.get(stage);
      boolean waits =
          isOrigin(stage)
              ? request == null || !supplied.test(request)
              : stage.links().stream().anyMatch(absent.and(link -> !link.optional()))
                  || stage.alternatives().stream().anyMatch(any -> any.stream().allMatch(absent));
      if (waits) {
        lacking.add(stage.id());
      }
    }
    return claims.stream()
        .filter(claim -> claim.stages().stream().anyMatch(waiting::containsKey))
        .filter(claim -> claim.stages().stream().noneMatch(lacking::contains))
        .toList();
  }

  private boolean isOrigin(Stage stage) {
    StageReport report = waiting.get(stage.id());
    return report != null && report.origin();
  }
}
