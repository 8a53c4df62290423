package dev.reprise.claims;

import dev.reprise.stage.kind.Queries;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import dev.reprise.text.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides the conditions on which text depends: a query, or a list of claims and results. */
public final class Conditions {
  /** How a query starts. */
  public static final String SQL = "(?i:SELECT|WITH|FROM)\\s";

  private static final Pattern QUERY = Pattern.compile("\\s*" + SQL);
  private static final Pattern TERM =
      Pattern.compile(
          "(?<not>not )?(?:(?<verdict>match|close|differs|needs-data|not-computed): ?)?(?<name>.+)");

  /** The answer to a condition, and those of its terms that are not true. */
  public record Ruling(Truth truth, List<Obstacle> obstacles) {}

  /** A term that is not true, with the claims that keep it from being so, if it names any. */
  public record Obstacle(String term, Truth truth, List<JudgedClaim> claims) {}

  private final Map<String, JudgedClaim> claims = new LinkedHashMap<>();
  private final boolean judged;
  private final Queries queries;
  private final BiFunction<String, Place, Truth> results;

  /**
   * @param claims empty if they could not be judged, so that every term about one is undecided
   * @param results decides a term that names no claim
   */
  public Conditions(
      Optional<List<JudgedClaim>> claims,
      Queries queries,
      BiFunction<String, Place, Truth> results) {
    claims.orElse(List.of()).forEach(claim -> this.claims.put(fold(claim.id()), claim));
    this.judged = claims.isPresent();
    this.queries = queries;
    this.results = results;
  }

  public static boolean isQuery(String text) {
    return QUERY.matcher(text).lookingAt();
  }

  public Ruling decide(String condition, Place place) {
    List<Obstacle> terms = new ArrayList<>();
    if (isQuery(condition)) {
      Truth truth = Truth.ask(Node.scalar(place, condition, condition), queries);
      terms.add(new Obstacle(condition, truth, List.of()));
    } else {
      for (String term : condition.split(",", -1)) {
        terms.add(term(term.strip().replaceAll("\\s+", " "), place));
      }
    }
    return new Ruling(
        terms.stream().map(Obstacle::truth).reduce(Truth.TRUE, Truth::and),
        terms.stream().filter(term -> term.truth() != Truth.TRUE).toList());
  }

  /** The claim with this id, in any case. */
  public JudgedClaim claim(String id, Place place) {
    JudgedClaim claim = claims.get(fold(id));
    if (claim == null) {
      List<String> ids = claims.values().stream().map(JudgedClaim::id).toList();
      throw place.error("there is no claim '" + id + "'." + Suggestions.among(id, ids));
    }
    return claim;
  }

  private Obstacle term(String term, Place place) {
    Matcher parts = TERM.matcher(term);
    if (!parts.matches()) {
      throw place.error("a condition is a query, or ids of claims with commas between them.");
    }
    String name = parts.group("name");
    Verdict wanted = parts.group("verdict") == null ? null : Verdict.named(parts.group("verdict"));
    boolean negated = parts.group("not") != null;
    List<JudgedClaim> named = List.of();
    Truth truth = Truth.NOT_COMPUTED;
    if (wanted == null && !name.contains(".") && !name.contains("*")) {
      truth = results.apply(name, place);
    } else if (judged) {
      named = select(name, place);
      truth = named.stream().map(claim -> truth(claim, wanted)).reduce(Truth.TRUE, Truth::and);
    }
    Truth culprit = truth;
    return new Obstacle(
        term,
        negated ? truth.not() : truth,
        named.stream().filter(claim -> truth(claim, wanted) == culprit).toList());
  }

  private List<JudgedClaim> select(String name, Place place) {
    if (!name.contains("*") || claims.containsKey(fold(name))) {
      JudgedClaim claim = claim(name, place);
      if (claim.verdict() == Verdict.INPUT) {
        throw place.error(
            "'" + name + "' is an input, so it neither holds nor fails. Name another claim.");
      }
      return List.of(claim);
    }
    Pattern ids =
        Pattern.compile(
            Stream.of(fold(name).split("\\*+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*")));
    List<JudgedClaim> selected =
        claims.values().stream()
            .filter(claim -> ids.matcher(fold(claim.id())).matches())
            .filter(
                claim ->
                    claim.verdict() != Verdict.INPUT && !claim.printed().equals(Printed.ILLEGIBLE))
            .toList();
    if (selected.isEmpty()) {
      throw place.error(
          "'" + name + "' matches no claim that is judged. Look up the ids in the table verdicts.");
    }
    return selected;
  }

  private static Truth truth(JudgedClaim claim, @Nullable Verdict wanted) {
    Verdict verdict = claim.verdict();
    if (wanted != null && (verdict.isJudged() || !wanted.isJudged())) {
      return Truth.of(verdict == wanted);
    }
    if (verdict.isJudged()) {
      return Truth.of(verdict.holds());
    }
    return claim.needsData() ? Truth.NEEDS_DATA : Truth.NOT_COMPUTED;
  }

  private static String fold(String id) {
    return id.toLowerCase(Locale.ROOT);
  }
}
