package dev.reprise.report.compose;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.stage.kind.Queries;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where each number comes from: its query, the stages behind that, and their raw files. */
public final class Origins {
  public static final String PAGE = "provenance.html";

  /**
   * One query that a report shows the results of.
   *
   * @param stages those whose tables it reads
   * @param earlier those further up
   */
  record Origin(
      String anchor,
      String sql,
      Map<String, String> params,
      List<Provenance.Step> stages,
      List<Provenance.Step> earlier,
      List<Provenance.Raw> rawFiles) {}

  private final Map<String, Provenance.Step> steps = new LinkedHashMap<>();
  private final Map<List<Object>, Origin> origins = new LinkedHashMap<>();

  public Origins(Provenance provenance) {
    provenance.steps().forEach(step -> steps.put(step.id(), step));
  }

  static String address(Provenance.Step step) {
    return PAGE + "#stage-" + step.id();
  }

  String address(Queries.Answer answer) {
    return address(answer.sql(), answer.stages(), answer.params());
  }

  String address(JudgedClaim.Query query) {
    return address(query.sql(), query.stages(), query.params());
  }

  private String address(String sql, List<String> stages, Map<String, String> params) {
    Origin origin =
        origins.computeIfAbsent(
            List.of(sql, params),
            unused -> {
              List<Provenance.Step> all = upstream(stages);
              return new Origin(
                  "query-" + (origins.size() + 1),
                  sql.strip(),
                  params,
                  all.stream().filter(step -> stages.contains(step.id())).toList(),
                  all.stream().filter(step -> !stages.contains(step.id())).toList(),
                  all.stream().flatMap(step -> step.rawFiles().stream()).distinct().toList());
            });
    return PAGE + "#" + origin.anchor();
  }

  public List<Origin> all() {
    return List.copyOf(origins.values());
  }

  /** The stage that a report's text names. */
  Provenance.Step step(Node name, String study) {
    Provenance.Step step = steps.getOrDefault(study + "." + name.text(), steps.get(name.text()));
    if (step == null) {
      throw name.error(
          "there is no stage '"
              + name.text()
              + "' before this report."
              + Suggestions.among(name.text(), steps.keySet()));
    }
    return step;
  }

  /** These stages and those above them, in order. */
  private List<Provenance.Step> upstream(Collection<String> stages) {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(stages);
    while (!open.isEmpty()) {
      Provenance.Step step = steps.get(open.pop());
      if (step != null && seen.add(step.id())) {
        open.addAll(step.inputs());
      }
    }
    return steps.values().stream().filter(step -> seen.contains(step.id())).toList();
  }
}
