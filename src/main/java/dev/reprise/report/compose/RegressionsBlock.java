package dev.reprise.report.compose;

import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Cell;
import dev.reprise.report.document.Gap;
import dev.reprise.report.document.NumberStyle;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A {@code regressions} block: several regression stages side by side, as journals set them. */
final class RegressionsBlock {
  private static final int MOST_COLUMNS = 12;
  private static final double[] LEVELS = {0.1, 0.05, 0.01};
  private static final String CONSTANT = "constant";

  private final Node block;
  private final Citations citations;
  private final DisplayNames labels;
  private final boolean stars;
  private final List<RegressionColumn> columns;

  private RegressionsBlock(Node block, Blocks.Tools tools) {
    block.allowOnly(
        "id", "name", "title", "caption", "stages", "terms", "labels", "format", "stars");
    this.block = block;
    citations = tools.citations();
    labels = new DisplayNames(block, citations);
    stars = block.find("stars").map(Node::flag).orElse(true);
    List<Node> stages = block.get("stages").items();
    if (stages.isEmpty() || stages.size() > MOST_COLUMNS) {
      throw block.get("stages").error("list 1 to " + MOST_COLUMNS + " regression stages.");
    }
    columns =
        stages.stream()
            .map(item -> RegressionColumn.of(item, tools.queries(), tools.origins()))
            .toList();
  }

  static Sheet sheet(Node block, Caption caption, Blocks.Tools tools) {
    return new RegressionsBlock(block, tools).sheet(caption);
  }

  private Sheet sheet(Caption caption) {
    if (columns.stream().allMatch(column -> column.absence().isPresent())) {
      return Sheet.absent(caption, columns.get(0).absence().orElseThrow());
    }
    List<String> all =
        inAny(column -> column.terms().keySet()).stream()
            .sorted(Comparator.comparing(CONSTANT::equals))
            .toList();
    List<String> shown = block.find("terms").map(terms -> chosen(terms, all)).orElse(all);
    List<List<List<Cell>>> groups = new ArrayList<>();
    shown.forEach(term -> groups.add(term(term)));
    groups.add(foot(all.stream().filter(term -> !shown.contains(term)).toList()));
    return new Sheet(caption, head(), groups, notes(), List.of(), Optional.of(data()));
  }

  /** The name of a categorical regressor stands for all its terms. */
  private List<String> chosen(Node terms, List<String> all) {
    Set<String> shown = new LinkedHashSet<>();
    for (Node name : terms.items()) {
      List<String> found =
          all.stream()
              .filter(term -> term.equals(name.text()) || variableOf(term).equals(name.text()))
              .toList();
      if (found.isEmpty() && columns.stream().allMatch(column -> column.absence().isEmpty())) {
        throw name.error(
            "no regression here has the term '"
                + name.text()
                + "'."
                + Suggestions.among(name.text(), all));
      }
      shown.addAll(found);
    }
    return List.copyOf(shown);
  }

  private List<List<Cell>> head() {
    List<Cell> outcomes = new ArrayList<>(List.of(Cell.of("label", "")));
    List<Cell> numbers = new ArrayList<>(outcomes);
    for (int k = 0; k < columns.size(); k++) {
      String outcome = columns.get(k).text("outcome");
      if (k > 0 && outcome.equals(columns.get(k - 1).text("outcome"))) {
        Cell last = outcomes.remove(outcomes.size() - 1);
        outcomes.add(last.spanning(last.span() + 1));
      } else {
        outcomes.add(Cell.of("group", labels.of(outcome)));
      }
      numbers.add(cell(Rich.text("(" + (k + 1) + ")"), ""));
    }
    boolean named =
        columns.stream()
            .anyMatch(column -> column.label().isPresent() || !column.firstStages().isEmpty());
    List<Cell> names =
        row(
            Rich.EMPTY,
            column ->
                cell(
                    column
                        .label()
                        .map(citations::label)
                        .orElse(Rich.text(column.text("estimator"))),
                    ""));
    return named ? List.of(outcomes, numbers, names) : List.of(outcomes, numbers);
  }

  private List<List<Cell>> term(String name) {
    DoubleFunction<String> style = NumberStyle.given(block, name).orElseGet(() -> usualFor(name));
    List<Cell> estimates = new ArrayList<>(List.of(Cell.of("label", labelOf(name))));
    List<Cell> errors = new ArrayList<>(List.of(Cell.of("label", "")));
    for (RegressionColumn column : columns) {
      RegressionColumn.Term term = column.terms().get(name);
      if (term == null) {
        estimates.add(
            cell(Rich.text(column.listed("collinear").contains(name) ? "omitted" : ""), ""));
      } else {
        int count =
            stars ? (int) Arrays.stream(LEVELS).filter(level -> term.pValue() < level).count() : 0;
        estimates.add(cell(number(column, term.estimate(), style), "*".repeat(count)));
      }
      errors.add(
          term == null || Double.isNaN(term.se())
              ? cell(Rich.EMPTY, "")
              : cell(Rich.join(Rich.text("("), number(column, term.se(), style)), ")"));
    }
    return List.of(estimates, errors);
  }

  /** Three decimals, or as many as show two digits of the row's smallest error. */
  private DoubleFunction<String> usualFor(String name) {
    double smallest =
        columns.stream()
            .flatMap(column -> Stream.ofNullable(column.terms().get(name)))
            .mapToDouble(
                term ->
                    term.se() > 1e-9 * Math.abs(term.estimate())
                        ? term.se()
                        : Math.abs(term.estimate()))
            .filter(size -> size > 0)
            .min()
            .orElse(1);
    int decimals = smallest >= 100 ? 0 : Math.max(3, 1 - (int) Math.floor(Math.log10(smallest)));
    return decimals > 7 ? NumberStyle::usual : decimals(decimals);
  }

  /** What each regression controls for, its size and its fit. */
  private List<List<Cell>> foot(List<String> hidden) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(List.of(Cell.of("panel", "").spanning(columns.size() + 1)));
    List<String> controls =
        hidden.stream()
            .filter(term -> !term.equals(CONSTANT) && variableOf(term).equals(term))
            .toList();
    if (!controls.isEmpty()) {
      rows.add(
          yesOrNo(
              Rich.text("Other controls"),
              column -> controls.stream().anyMatch(column.terms()::containsKey)));
    }
    // A categorical regressor is a set of effects too, whether or not its terms are shown.
    Set<String> effects = new LinkedHashSet<>(inAny(column -> column.listed("absorbed")));
    hidden.stream()
        .filter(term -> term.contains("="))
        .map(RegressionsBlock::variableOf)
        .forEach(effects::add);
    for (String effect : effects) {
      rows.add(
          yesOrNo(
              Rich.join(labels.of(effect), Rich.text(" effects")),
              column -> column.hasEffects(effect)));
    }
    rows.add(
        row(
            Rich.text("Observations"),
            column ->
                cell(
                    column
                        .absence()
                        .map(Gap::mark)
                        .orElseGet(
                            () -> number(column, column.number("observations"), decimals(0))),
                    "")));
    Rich squared =
        Rich.join(
            Rich.text("R").inside("i", "textit"), Rich.text("2").inside("sup", "textsuperscript"));
    addFigures(rows, squared, 3, column -> column.number("r_squared"));
    addFigures(
        rows,
        Rich.join(Rich.text("Within "), squared),
        3,
        column -> column.number("within_r_squared"));
    List<String> instrumented = inAny(column -> column.firstStages().keySet());
    for (String term : instrumented) {
      Rich label =
          Rich.join(
              List.of(
                  Rich.text("First-stage F"), instrumented.size() > 1 ? labelOf(term) : Rich.EMPTY),
              ", ");
      addFigures(rows, label, 1, column -> column.firstStages().getOrDefault(term, Double.NaN));
    }
    return rows;
  }

  private List<Sheet.Note> notes() {
    Map<Rich, List<String>> byErrors = new LinkedHashMap<>();
    for (int k = 0; k < columns.size(); k++) {
      RegressionColumn column = columns.get(k);
      if (column.absence().isEmpty()) {
        Rich errors =
            column.text("cluster").isEmpty()
                ? Rich.text(column.text("errors").replace("replicate", "from replicate"))
                : Rich.join(Rich.text("clustered by "), labels.of(column.text("cluster")));
        byErrors.computeIfAbsent(errors, unused -> new ArrayList<>()).add("(" + (k + 1) + ")");
      }
    }
    List<Rich> kinds = new ArrayList<>();
    byErrors.forEach(
        (errors, numbers) ->
            kinds.add(
                Rich.join(
                    errors,
                    Rich.text(byErrors.size() > 1 ? " in " + String.join(", ", numbers) : ""))));
    Rich errors =
        Rich.join(
            Rich.text("Standard errors, in parentheses, are "),
            Rich.join(kinds, "; "),
            Rich.text("."));
    return Stream.of(errors, Rich.text("* p < 0.1, ** p < 0.05, *** p < 0.01."))
        .limit(stars ? 2 : 1)
        .map(text -> new Sheet.Note("", text))
        .toList();
  }

  private Table data() {
    Table.Builder data =
        Table.builder(
            Column.integer("column"),
            Column.text("stage"),
            Column.text("term"),
            Column.number("estimate"),
            Column.number("se"),
            Column.number("p_value"));
    for (int k = 0; k < columns.size(); k++) {
      int number = k + 1;
      RegressionColumn column = columns.get(k);
      column
          .terms()
          .forEach(
              (name, term) ->
                  data.row(
                      number, column.stage(), name, term.estimate(), term.se(), term.pValue()));
    }
    return data.build();
  }

  private void addFigures(
      List<List<Cell>> rows, Rich label, int decimals, ToDoubleFunction<RegressionColumn> figure) {
    if (!columns.stream().mapToDouble(figure).allMatch(Double::isNaN)) {
      rows.add(
          row(
              label,
              column ->
                  cell(number(column, figure.applyAsDouble(column), decimals(decimals)), "")));
    }
  }

  private List<Cell> yesOrNo(Rich label, Predicate<RegressionColumn> holds) {
    return row(
        label,
        column ->
            cell(
                Rich.text(column.absence().isPresent() ? "" : holds.test(column) ? "Yes" : "No"),
                ""));
  }

  private List<Cell> row(Rich label, Function<RegressionColumn, Cell> cell) {
    return Stream.concat(Stream.of(Cell.of("label", label)), columns.stream().map(cell)).toList();
  }

  private List<String> inAny(Function<RegressionColumn, Collection<String>> names) {
    return columns.stream().flatMap(column -> names.apply(column).stream()).distinct().toList();
  }

  /** A category without a label of its own takes its variable's. */
  private Rich labelOf(String term) {
    String variable = variableOf(term);
    if (block.entries("labels").containsKey(term) || variable.equals(term)) {
      return term.equals(CONSTANT) && !block.entries("labels").containsKey(term)
          ? Rich.text("Constant")
          : labels.of(term);
    }
    return Rich.join(
        List.of(labels.of(variable), Rich.text(term.substring(variable.length() + 1))), ": ");
  }

  private static String variableOf(String term) {
    return term.replaceFirst("(?s)=.*", "");
  }

  private static DoubleFunction<String> decimals(int count) {
    return value -> String.format(Locale.ROOT, "%,." + count + "f", value);
  }

  private static Rich number(RegressionColumn column, double value, DoubleFunction<String> style) {
    return Double.isNaN(value)
        ? Rich.EMPTY
        : Rich.number(style.apply(value)).linked(column.address(), "number");
  }

  /** Stars and closing brackets hang in a box of one width, so that the digits line up. */
  private static Cell cell(Rich text, String after) {
    Rich hanging =
        after.startsWith("*")
            ? Rich.text(after).inside("sup", "textsuperscript")
            : Rich.text(after);
    return Cell.of(
        "number",
        Rich.join(
            text,
            hanging.between("<span class=\"hanging\">", "</span>", "\\makebox[1.2em][l]{", "}")));
  }
}
