package dev.reprise.ingest.text;

import dev.reprise.ingest.read.Code;
import dev.reprise.ingest.read.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words, numbers, strings and signs of one statement, and the phrases that all languages share.
 */
final class SetupTokens {
  /** Thrown for whatever is not one of the forms that can be carried out. */
  static final class NotUnderstood extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final Pattern TOKEN =
      Pattern.compile(
          "`\"[^\\n]*?\"'|(?:\"[^\"\\n]*+\"){1,50}|(?:'[^'\\n]*+'){1,50}|[A-Za-z_$][\\w.$]*+"
              + "|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?|\\.[A-Za-z_]?(?!\\w)|[=<>!~^]=|\\S");
  private static final int MOST_COMPARISONS = 500;

  private final List<String> tokens;
  private int at;
  private int comparisons;

  SetupTokens(String statement) {
    tokens = TOKEN.matcher(statement).results().map(token -> token.group()).toList();
  }

  boolean hasMore() {
    return at < tokens.size();
  }

  String peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead) : "";
  }

  String take() {
    require(hasMore());
    return tokens.get(at++);
  }

  boolean accept(String... choices) {
    boolean found = Stream.of(choices).anyMatch(peek(0)::equalsIgnoreCase);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String... choices) {
    require(accept(choices));
  }

  static void require(boolean holds) {
    if (!holds) {
      throw new NotUnderstood();
    }
  }

  boolean atString() {
    return peek(0).length() > 1 && "`\"'".indexOf(peek(0).charAt(0)) >= 0;
  }

  boolean atNumber() {
    String digits = peek(peek(0).equals("-") ? 1 : 0);
    int first = digits.startsWith(".") ? 1 : 0;
    return digits.length() > first && Character.isDigit(digits.charAt(first));
  }

  double number() {
    require(atNumber());
    return accept("-") ? -Double.parseDouble(take()) : Double.parseDouble(take());
  }

  /** A long label comes in pieces, between which SPSS has a plus sign and SAS nothing. */
  String string(boolean adjacent) {
    StringBuilder text = new StringBuilder(piece());
    while (((adjacent && !peek(1).equals("=")) || accept("+")) && atString()) {
      text.append(piece());
    }
    return text.toString().strip();
  }

  private String piece() {
    require(atString());
    String token = take();
    String quote = token.substring(0, 1);
    return quote.equals("`")
        ? token.substring(2, token.length() - 2)
        : token.substring(1, token.length() - 1).replace(quote + quote, quote);
  }

  /** Such as . or .a, or SPSS's $SYSMIS. */
  boolean acceptMissing() {
    return peek(0).matches("(?i)\\.[a-z_]?|\\$sysmis") && accept(peek(0));
  }

  /** Pairs such as 1 "Male", or in SAS 1 = "Male", up to a slash. Ranges have no one code. */
  Map<Code, String> valueLabels(boolean sas) {
    Map<Code, String> labels = new HashMap<>();
    boolean first = true;
    while (hasMore() && !peek(0).equals("/")) {
      Code code = atNumber() ? Code.of(number()) : atString() ? Code.of(piece().strip()) : null;
      if (code == null && !peek(0).equals("=")) {
        take();
      }
      boolean labelled = (accept("=") || !sas) && hasMore() && (atString() || code != null);
      if (labelled) {
        String label = atString() ? string(sas) : take();
        if (code != null && (first || !sas)) {
          labels.put(code, label);
        }
      }
      first = labelled;
    }
    return labels;
  }

  /** Comparisons of one variable with numbers, joined by "and" and "or". */
  DoublePredicate condition(String variable) {
    DoublePredicate any = conjunction(variable);
    while (accept("|", "or")) {
      any = any.or(conjunction(variable));
    }
    return any;
  }

  private DoublePredicate conjunction(String variable) {
    DoublePredicate all = comparison(variable);
    while (accept("&", "and")) {
      all = all.and(comparison(variable));
    }
    return all;
  }

  private DoublePredicate comparison(String variable) {
    require(++comparisons <= MOST_COMPARISONS);
    if (accept("(")) {
      DoublePredicate inner = condition(variable);
      expect(")");
      return inner;
    }
    boolean range = accept("inrange", "range");
    if (range || accept("inlist", "any")) {
      expect("(");
      expect(variable);
      List<Double> numbers = numbers();
      require(!range || numbers.size() == 2);
      return range
          ? value -> value >= numbers.get(0) && value <= numbers.get(1)
          : numbers::contains;
    }
    expect(variable);
    if (accept("in")) {
      expect("(");
      return numbers()::contains;
    }
    String operator = Names.lower(take());
    double limit = number();
    return switch (operator) {
      case "==", "=", "eq" -> value -> value == limit;
      case "!=", "~=", "^=", "ne" -> value -> value != limit;
      case "<", "lt" -> value -> value < limit;
      case "<=", "le" -> value -> value <= limit;
      case ">", "gt" -> value -> value > limit;
      case ">=", "ge" -> value -> value >= limit;
      default -> throw new NotUnderstood();
    };
  }

  /** Up to and with a closing bracket. */
  List<Double> numbers() {
    List<Double> numbers = new ArrayList<>();
    while (!accept(")")) {
      accept(",");
      numbers.add(number());
    }
    return numbers;
  }
}
