package dev.reprise.claims;

import java.util.List;
import java.util.Optional;

/** A table of the paper, or a list of claims from its text, with the verdicts. */
public record JudgedExhibit(
    String id,
    String name,
    String title,
    String caption,
    Optional<Layout> layout,
    List<JudgedClaim> claims) {

  /** The paper's own table. The first {@code stub} columns hold labels. */
  public record Layout(int stub, List<List<String>> head, List<Line> lines) {}

  /** One printed row, with the id that a claim in each of its cells would have. */
  public record Line(String panel, List<String> labels, List<String> texts, List<String> ids) {}

  public static List<JudgedClaim> claimsOf(List<JudgedExhibit> exhibits) {
    return exhibits.stream().flatMap(exhibit -> exhibit.claims().stream()).toList();
  }
}
