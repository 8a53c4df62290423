package dev.reprise.report;

import dev.reprise.stage.kind.Provenance;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A missing file or a failed stage, with how many claims wait for it.
 *
 * @param reason which file, where to get it and where to put it
 */
record Gap(String reason, boolean needsData, int claims) {
  static List<Gap> find(Provenance provenance, Origins origins, List<JudgedClaim> claims) {
    Map<String, Boolean> needsData = new LinkedHashMap<>();
    for (Provenance.Step step : provenance.steps()) {
      step.absence()
          .ifPresent(
              absence ->
                  absence
                      .reason()
                      .lines()
                      .forEach(line -> needsData.putIfAbsent(line, absence.needsData())));
    }
    Map<List<String>, Set<String>> reasons = new HashMap<>();
    Map<String, Integer> waiting = new HashMap<>();
    for (JudgedClaim claim : claims) {
      if (claim.needsData() || claim.verdict().equals("not-computed")) {
        reasons
            .computeIfAbsent(claim.stages(), stages -> reasonsOf(stages, origins))
            .forEach(line -> waiting.merge(line, 1, Integer::sum));
      }
    }
    return needsData.entrySet().stream()
        .map(gap -> new Gap(gap.getKey(), gap.getValue(), waiting.getOrDefault(gap.getKey(), 0)))
        .sorted(Comparator.comparing(Gap::needsData).thenComparing(gap -> -gap.claims()))
        .toList();
  }

  private static Set<String> reasonsOf(List<String> stages, Origins origins) {
    return origins.upstream(stages, step -> stages.contains(step.id())).stream()
        .flatMap(step -> step.absence().stream())
        .flatMap(absence -> absence.reason().lines())
        .collect(Collectors.toSet());
  }
}
