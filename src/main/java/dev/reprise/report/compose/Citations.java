package dev.reprise.report.compose;

import dev.reprise.claims.ConditionalText;
import dev.reprise.claims.Conditions;
import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.JudgedExhibit;
import dev.reprise.claims.Truth;
import dev.reprise.report.document.Gap;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.NamedResult;
import dev.reprise.report.document.NumberStyle;
import dev.reprise.report.document.Rich;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Queries;
import dev.reprise.table.Table;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import dev.reprise.text.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Everything that {{braces}} can name: results, claims, and the names of tables and figures. */
final class Citations {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final Pattern ALIAS =
      Pattern.compile("(?i)\\bAS\\s+(" + NAME + ")\\b(?!\\s*[()])");
  private static final List<String> DIGITS =
      List.of("Zero", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine");

  private final Map<String, Rich> results = new TreeMap<>();
  private final List<Queries.Answer> unanswered = new ArrayList<>();
  private final Map<String, Rich> references = new TreeMap<>();
  private final Map<String, JudgedClaim> claims = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final boolean compareFailed;

  private final Map<String, String> exhibitOfClaim = new HashMap<>();
  private final Map<String, Truth> booleans = new TreeMap<>();
  private final Origins origins;
  private final Conditions conditions;

  Citations(List<JudgedExhibit> exhibits, boolean compareFailed, Queries queries, Origins origins) {
    for (JudgedExhibit exhibit : exhibits) {
      for (JudgedClaim claim : exhibit.claims()) {
        claims.put(claim.id(), claim);
        exhibitOfClaim.put(claim.id(), exhibit.id());
      }
    }
    this.compareFailed = compareFailed;
    this.origins = origins;
    this.conditions =
        new Conditions(
            Optional.of(JudgedExhibit.claimsOf(exhibits)).filter(unused -> !compareFailed),
            queries,
            this::truthOf);
  }

  Conditions conditions() {
    return conditions;
  }

  Rich reference(JudgedExhibit exhibit) {
    return references.getOrDefault(exhibit.id(), Rich.EMPTY);
  }

  Rich exhibitOf(JudgedClaim claim) {
    return references.getOrDefault(exhibitOfClaim.getOrDefault(claim.id(), ""), Rich.EMPTY);
  }

  private Truth truthOf(String name, Place place) {
    if (booleans.containsKey(name)) {
      return booleans.get(name);
    }
    return unansweredFor(name)
        .map(Truth::lacking)
        .orElseThrow(
            () ->
                place.error(
                    "'"
                        + name
                        + "' is neither a claim's id nor a result that is true or false."
                        + Suggestions.among(name, booleans.keySet())));
  }

  /** The text with the branches that hold. The citations in the others are checked too. */
  String chosen(String text, Place place) {
    List<ConditionalText.Span> spans = ConditionalText.cut(text, place, conditions);
    StringBuilder out = new StringBuilder();
    for (ConditionalText.Span span : spans) {
      if (spans.size() > 1) {
        Prose.check(span.text(), span.place(), this::cite);
      }
      Truth truth = span.truth();
      out.append(
          truth.isDecided()
              ? (truth == Truth.TRUE ? span.text() : "")
              : "{{" + truth.mark() + "}}");
    }
    return out.toString();
  }

  void addReference(String id, Rich name) {
    references.put(id, name);
  }

  /** A block that is not {@code shown} gives only the names that no earlier block has given. */
  void addResults(Node block, boolean shown, Queries queries) {
    Node query = block.allowOnly("query", "format").get("query");
    Queries.Answer answer = queries.ask(query);
    if (answer.table().isEmpty()) {
      unanswered.add(answer);
      return;
    }
    Table table = answer.table().get();
    if (table.rowCount() > 1) {
      throw query.error(
          "a query for results gives one row, and this one gives "
              + table.rowCount()
              + ". Filter or aggregate them.");
    }
    NumberStyle.checkColumns(block, table);
    for (int index = 0; index < table.columns().size(); index++) {
      String name = table.columns().get(index).name();
      if (!NAME.matcher(name).matches()) {
        throw query.error(
            "'"
                + name
                + "' cannot name a result. Add AS and a name made of letters, digits and '_'.");
      }
      Object value = table.rowCount() == 0 ? null : table.value(0, index);
      if (!results.containsKey(name)) {
        if (value == null || value instanceof Boolean) {
          booleans.put(name, Truth.of((Boolean) value));
        }
        results.put(name, value(value, NumberStyle.given(block, name), origins.address(answer)));
      } else if (shown) {
        throw query.error("the result '" + name + "' is defined twice. Rename one.");
      }
    }
  }

  static Rich value(
      @Nullable Object value, Optional<DoubleFunction<String>> style, String address) {
    if (value instanceof Number number && !Double.isNaN(number.doubleValue())) {
      return Rich.number(style.orElse(NumberStyle::usual).apply(number.doubleValue()))
          .linked(address, "number");
    }
    return value == null || value instanceof Number
        ? gap("not computed").linked(address, "gap")
        : Rich.text(value.toString()).linked(address, "number");
  }

  private static Rich gap(String why) {
    return Rich.text("[" + why + "]");
  }

  Rich label(Node block, String key) {
    return block.find(key).map(this::label).orElse(Rich.EMPTY);
  }

  Rich label(Node text) {
    return Inlines.label(
        chosen(text.text(), text.place()).strip(), name -> Optional.of(cite(name, text.place())));
  }

  Rich cite(String name, Place place) {
    return find(name)
        .orElseThrow(
            () -> {
              List<String> known = new ArrayList<>(results.keySet());
              references.keySet().forEach(id -> known.add("ref:" + id));
              claims
                  .keySet()
                  .forEach(
                      id -> known.addAll(List.of("ours:" + id, "printed:" + id, "verdict:" + id)));
              String hint =
                  name.startsWith("exhibit:")
                      ? " An exhibit stands alone on its line."
                      : Suggestions.among(name, known);
              return place.error(
                  "{{" + name + "}} names no result, claim, table or figure." + hint);
            });
  }

  Optional<Rich> find(String name) {
    String id = name.substring(name.indexOf(':') + 1).strip();
    Optional<JudgedClaim> claim = Optional.ofNullable(claims.get(id));
    Optional<Rich> found;
    if (name.startsWith("ref:")) {
      found = Optional.ofNullable(references.get(id));
    } else if (name.startsWith("printed:")) {
      found =
          claim.map(
              known ->
                  known.isStatement()
                      ? Inlines.label(known.citedPrinted())
                      : Rich.number(known.citedPrinted()));
    } else if (name.startsWith("verdict:")) {
      found = claim.map(known -> Rich.text(known.verdict().words()));
    } else if (name.equals(Truth.NEEDS_DATA.mark())) {
      return Optional.of(Gap.mark(new Input.Absence(true, "")));
    } else if (name.equals(Truth.NOT_COMPUTED.mark())) {
      return Optional.of(gap("not computed"));
    } else if (name.startsWith("ours:")) {
      found = claim.map(this::ours);
    } else {
      return Optional.ofNullable(results.get(name)).or(() -> unansweredResult(name));
    }
    return compareFailed
        ? found.or(() -> Optional.of(Gap.mark(new Input.Absence(false, ""))))
        : found;
  }

  private Rich ours(JudgedClaim claim) {
    return claim
        .ours()
        .map(
            value ->
                ClaimViews.numberOrWords(claim.citedOurs().orElseThrow())
                    .linked(origins.address(value.query()), "number"))
        .orElseGet(
            () -> claim.needsData() ? Gap.mark(new Input.Absence(true, "")) : gap("not computed"));
  }

  private Optional<Rich> unansweredResult(String name) {
    Optional<Rich> marked = unansweredFor(name).map(Gap::mark);
    marked.ifPresent(mark -> results.put(name, mark));
    return marked;
  }

  /** A query that cannot run has no columns, so its results are known only from its text. */
  private Optional<Input.Absence> unansweredFor(String name) {
    Pattern mentions =
        Pattern.compile("(?i)\\b" + Pattern.quote(name) + "\\b|(SELECT|\\.)\\s*\\*|^\\s*FROM\\b");
    return unanswered.stream()
        .filter(answer -> NAME.matcher(name).matches() && mentions.matcher(answer.sql()).find())
        .findFirst()
        .flatMap(Queries.Answer::absence);
  }

  List<NamedResult> results() {
    unanswered.forEach(
        answer -> ALIAS.matcher(answer.sql()).results().forEach(alias -> find(alias.group(1))));
    Set<String> macros = new HashSet<>();
    List<NamedResult> named = new ArrayList<>();
    results.forEach(
        (name, value) ->
            named.add(new NamedResult(name, macros.add(macro(name)) ? macro(name) : "", value)));
    return named;
  }

  /** TeX's names hold only letters, so top_1 becomes resultTopOne. */
  private static String macro(String name) {
    String camel =
        Pattern.compile("(?:^|_+)(.?)")
            .matcher(name)
            .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
    return "result"
        + Pattern.compile("\\d")
            .matcher(camel)
            .replaceAll(digit -> DIGITS.get(Integer.parseInt(digit.group())));
  }
}
