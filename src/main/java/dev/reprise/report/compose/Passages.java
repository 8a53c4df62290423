package dev.reprise.report.compose;

import dev.reprise.claims.Conditions;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Truth;
import dev.reprise.report.compose.Manuscript.Piece;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.Rich;
import dev.reprise.text.Node;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides which pieces of a manuscript are shown, by the '::: if' and '::: rests on' around them.
 */
final class Passages {
  private static final int MOST_NAMED = 3;

  private final Citations citations;
  private final Map<Node, Conditions.Ruling> rulings = new IdentityHashMap<>();
  private int withheld;

  Passages(Citations citations) {
    this.citations = citations;
  }

  boolean shows(Piece piece) {
    // Each is decided, so that a mistake shows even in a passage that is not shown.
    List<Boolean> met =
        piece.guards().stream()
            .map(guard -> ruling(guard.condition()).truth() == Truth.of(guard.wanted()))
            .toList();
    return piece.hasItsTables() && !met.contains(false);
  }

  /** What stands where a passage opens: nothing, unless it is withheld or undecided. */
  List<Rich> notice(Piece opening) {
    Conditions.Ruling ruling = ruling(opening.content());
    Truth truth = ruling.truth();
    if (truth == Truth.TRUE || (truth == Truth.FALSE && opening.kind().equals(Manuscript.IF))) {
      return List.of();
    }
    withheld++;
    List<Rich> causes = new ArrayList<>();
    ruling.obstacles().stream()
        .filter(obstacle -> obstacle.truth() == truth)
        .forEach(obstacle -> causes.addAll(causes(obstacle)));
    int more = causes.size() - MOST_NAMED;
    Rich text =
        Rich.join(
            Rich.text("A passage is withheld here. It rests on "),
            Rich.join(causes.stream().limit(MOST_NAMED).toList(), "; and on "),
            Rich.text(more > 0 ? "; and on " + more + " more." : "."));
    return List.of(
        text.between(
            "<p class=\"notice withheld\" role=\"note\">",
            "</p>\n",
            "\\begin{quote}\\small\\itshape ",
            "\\end{quote}\n\n"));
  }

  /** How many notices were given. */
  int withheld() {
    return withheld;
  }

  private List<Rich> causes(Conditions.Obstacle obstacle) {
    if (obstacle.claims().isEmpty()) {
      String state =
          switch (obstacle.truth()) {
            case NEEDS_DATA -> "needs data";
            case NOT_COMPUTED -> "is not computed";
            default -> "is false";
          };
      String name =
          Conditions.isQuery(obstacle.term())
              ? "a query"
              : "the condition “" + obstacle.term() + "”";
      return List.of(Rich.text(name + ", which " + state));
    }
    return obstacle.claims().stream().map(this::cause).toList();
  }

  private Rich cause(JudgedClaim claim) {
    String state =
        switch (claim.verdict()) {
          case MATCH, CLOSE -> "holds";
          case NOT_COMPUTED -> "is not computed";
          default -> claim.verdict().words();
        };
    return Rich.join(
        Rich.text("“"),
        Inlines.label(claim.says().replaceFirst("\\.$", "")),
        Rich.text("” ("),
        citations.exhibitOf(claim),
        Rich.text("), which " + state));
  }

  private Conditions.Ruling ruling(Node condition) {
    return rulings.computeIfAbsent(
        condition, unused -> citations.conditions().decide(condition.text(), condition.place()));
  }
}
