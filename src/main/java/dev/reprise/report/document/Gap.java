package dev.reprise.report.document;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Provenance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Missing files, or failed stages, for which the same claims wait.
 *
 * @param reasons each says which file, where to get it and where to put it
 */
public record Gap(List<String> reasons, int claims) {
  private static final Pattern SUBJECT =
      Pattern.compile(
          "(?:The file|No file matches) (.+?)(?: is absent|\\. Put ).*|The (stage \\S+ .*?)\\.?");

  public static List<Gap> find(Provenance provenance, List<JudgedClaim> claims) {
    Map<String, Set<String>> waiting = new LinkedHashMap<>();
    for (Provenance.Step step : provenance.steps()) {
      for (String reason : step.absence().map(Input.Absence::reason).orElse("").lines().toList()) {
        Set<String> ids = waiting.computeIfAbsent(reason, unused -> new HashSet<>());
        claims.stream()
            .filter(claim -> claim.waitsFor(step.id()))
            .map(JudgedClaim::id)
            .forEach(ids::add);
      }
    }
    Map<Set<String>, List<String>> together = new LinkedHashMap<>();
    waiting.forEach(
        (reason, ids) -> together.computeIfAbsent(ids, unused -> new ArrayList<>()).add(reason));
    return together.entrySet().stream()
        .map(gap -> new Gap(gap.getValue(), gap.getKey().size()))
        .sorted(Comparator.comparing(gap -> -gap.claims()))
        .toList();
  }

  /** What stands in the place of something that is absent. It links to the list of gaps. */
  public static Rich mark(Input.Absence absence) {
    return Rich.text(absence.needsData() ? "[needs data]" : "[not computed]")
        .linked("#section.missing", "gap");
  }

  /** Each reason in short: the file's name, or else its first sentence. */
  List<String> names() {
    return reasons.stream().map(Gap::name).distinct().toList();
  }

  private static String name(String reason) {
    Matcher subject = SUBJECT.matcher(reason);
    return subject.matches()
        ? Objects.requireNonNullElse(subject.group(1), subject.group(2))
        : reason.replaceFirst("\\.( .*|$)", "");
  }
}
