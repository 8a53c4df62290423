package dev.reprise.report.compose;

import dev.reprise.claims.Caveat;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.JudgedExhibit;
import dev.reprise.claims.Verdict;
import dev.reprise.report.document.Difference;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.Rich;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Groups the claims that differ into findings, one for each cause. */
record Differences(Origins origins, Citations citations) {
  private static final int MOST_EXAMPLES = 3;

  private record Member(JudgedExhibit exhibit, JudgedClaim claim) {
    /**
     * A named finding spans exhibits. Otherwise a note joins claims within one, as a table does.
     */
    List<String> cause() {
      if (!claim.role().finding().isEmpty()) {
        return List.of(claim.role().finding());
      }
      boolean alone = claim.written().isEmpty() && exhibit.layout().isEmpty();
      return List.of(alone ? claim.id() : exhibit.id(), claim.written());
    }
  }

  List<Difference> in(List<JudgedExhibit> exhibits) {
    Map<List<String>, List<Member>> byCause = new LinkedHashMap<>();
    for (JudgedExhibit exhibit : exhibits) {
      exhibit.claims().stream()
          .filter(claim -> claim.verdict() == Verdict.DIFFERS)
          .map(claim -> new Member(exhibit, claim))
          .forEach(
              member ->
                  byCause.computeIfAbsent(member.cause(), unused -> new ArrayList<>()).add(member));
    }
    return byCause.values().stream().map(this::finding).toList();
  }

  private Difference finding(List<Member> members) {
    Map<String, JudgedExhibit> exhibits = new LinkedHashMap<>();
    members.forEach(member -> exhibits.put(member.exhibit().id(), member.exhibit()));
    // A table that is typed in two parts has one name.
    Map<String, Rich> names = new LinkedHashMap<>();
    exhibits
        .values()
        .forEach(exhibit -> names.putIfAbsent(exhibit.name(), citations.reference(exhibit)));
    List<JudgedClaim> claims = members.stream().map(Member::claim).toList();
    boolean listed = claims.size() <= MOST_EXAMPLES || claims.get(0).explanation().isEmpty();
    return new Difference(
        Inlines.label(claims.get(0).role().finding()),
        Rich.join(List.copyOf(names.values()), ", "),
        claims.size(),
        exhibits.values().stream().mapToInt(exhibit -> exhibit.claims().size()).sum(),
        claims.stream().limit(listed ? MOST_EXAMPLES : 1).map(this::example).toList(),
        Rich.join(
            Stream.concat(
                    claims.stream().map(claim -> claim.role().cause()),
                    claims.stream().map(JudgedClaim::remark))
                .distinct()
                .map(Inlines::label)
                .toList(),
            " "));
  }

  private Rich example(JudgedClaim claim) {
    Rich label = Inlines.label(claim.label().replaceFirst("\\.$", ""));
    Rich ours = ClaimViews.value(claim.ours().orElseThrow(), origins);
    Rich printed = ClaimViews.printed(claim);
    Rich values =
        !printed.isEmpty()
            ? Rich.join(Rich.text("printed "), printed, Rich.text(", ours "), ours)
            : claim.hasMeasure() ? Rich.join(Rich.text("fails, at "), ours) : ours;
    List<String> tags =
        claim.caveats().stream().map(Caveat::tag).filter(tag -> !tag.isEmpty()).toList();
    Rich end = Rich.text(tags.isEmpty() ? "." : " (" + String.join("; ", tags) + ").");
    return Rich.join(
        List.of(Rich.join(label, Rich.text(": "), values, end), Rich.text(claim.evidence())), " ");
  }
}
