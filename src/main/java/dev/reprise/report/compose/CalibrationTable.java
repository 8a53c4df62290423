package dev.reprise.report.compose;

import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Cell;
import dev.reprise.report.document.Gap;
import dev.reprise.report.document.NumberStyle;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.stage.kind.Queries;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import dev.reprise.text.Suggestions;
import dev.reprise.text.Yaml;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/**
 * A {@code calibration} block: parameters as the stages ran with them, and where each comes from.
 */
record CalibrationTable(Queries queries, Origins origins, Citations citations, String study) {
  private static final String CALIBRATED = "calibrated";
  private static final List<String> VALUE_ORIGINS =
      List.of("printed", "computed", "fitted", "assumed", "stand-in", CALIBRATED);

  Sheet sheet(Node block, Caption caption) {
    block.allowOnly("id", "name", "title", "caption", "stage", "rows");
    Table.Builder data =
        Table.builder(
            Stream.of("symbol", "meaning", "value", "origin", "source").map(Column::text).toList());
    List<List<List<Cell>>> groups = new ArrayList<>();
    for (Node row : block.get("rows").items()) {
      row.allowOnly("param", "stage", "query", "symbol", "meaning", "origin", "source", "format");
      Shown value =
          row.find("query").isPresent()
              ? queried(row)
              : parameter(row, row.find("stage").orElseGet(() -> block.get("stage")));
      Rich symbol =
          row.find("symbol").or(() -> row.find("param")).map(citations::label).orElse(Rich.EMPTY);
      Rich meaning = citations.label(row, "meaning");
      Rich source = citations.label(row, "source");
      String origin = value.calibrated() ? CALIBRATED : row.get("origin").choice(VALUE_ORIGINS);
      if (origin.equals(CALIBRATED) && !value.calibrated() && row.find("query").isEmpty()) {
        throw row.get("origin")
            .error(
                "the stage was given this value, and did not calibrate it. Name the stage that did.");
      }
      if (value.overridden()) {
        origin = "--set";
        source = Rich.text("Given on the command line");
      }
      data.row(symbol.plain(), meaning.plain(), value.exact(), origin, source.plain());
      groups.add(
          List.of(
              List.of(
                  Cell.of("label", symbol),
                  Cell.of("label", meaning),
                  Cell.of("number", value.text()),
                  Cell.of("tag", origin),
                  Cell.of("label", source))));
    }
    List<Cell> head =
        List.of(
            Cell.of("label", ""),
            Cell.of("label", "Meaning"),
            Cell.of("number", "Value"),
            Cell.of("label", "Origin"),
            Cell.of("label", "Source"));
    int width =
        groups.stream().allMatch(group -> group.get(0).get(head.size() - 1).text().isEmpty())
            ? head.size() - 1
            : head.size();
    groups.replaceAll(group -> List.of(group.get(0).subList(0, width)));
    return new Sheet(
        caption,
        List.of(head.subList(0, width)),
        groups,
        List.of(),
        List.of(),
        Optional.of(data.build()));
  }

  private record Shown(Rich text, String exact, boolean overridden, boolean calibrated) {
    Shown(Rich text, String exact, boolean overridden) {
      this(text, exact, overridden, false);
    }
  }

  private Shown queried(Node row) {
    Queries.Answer answer = queries.ask(row.get("query"));
    if (answer.table().isEmpty()) {
      return new Shown(Gap.mark(answer.absence().orElseThrow()), "", false);
    }
    Table table = answer.table().get();
    if (table.rowCount() > 1 || table.columns().size() != 1) {
      throw row.get("query").error("expected a query that gives one value.");
    }
    Object value = table.rowCount() == 0 ? null : table.value(0, 0);
    return new Shown(
        Citations.value(value, NumberStyle.given(row, ""), origins.address(answer)),
        Objects.toString(value, ""),
        false);
  }

  /** As the stage ran with it: a number, a list or a matrix. */
  private Shown parameter(Node row, Node stage) {
    Provenance.Step step = origins.step(stage, study);
    Node name = row.get("param");
    EstimatesBlock.Source estimates = new EstimatesBlock.Source(step, stage, queries);
    if (estimates.unknowns().containsKey(name.text())) {
      return estimate(
          row, estimates.ask("estimates", " WHERE parameter = " + Sql.literal(name.text())));
    }
    String json = step.params().get(name.text());
    if (json == null) {
      throw name.error(
          "the stage "
              + step.id()
              + " has no parameter '"
              + name.text()
              + "'."
              + Suggestions.among(name.text(), step.params().keySet()));
    }
    return new Shown(
        shown(Yaml.parse(step.file(), json), NumberStyle.given(row, ""), ", ")
            .linked(Origins.address(step), "number"),
        json,
        step.overridden().contains(name.text()));
  }

  /** With its standard error in brackets; in a sweep, one for each combination. */
  private Shown estimate(Node row, Queries.Answer answer) {
    if (answer.table().isEmpty()) {
      return new Shown(Gap.mark(answer.absence().orElseThrow()), "", false, true);
    }
    double[] values = answer.table().get().numbers("estimate");
    double[] errors = answer.table().get().numbersOrNaN("se");
    Optional<DoubleFunction<String>> style = NumberStyle.given(row, "");
    List<Rich> parts = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      Rich value = Citations.value(values[i], style, origins.address(answer));
      parts.add(
          Double.isNaN(errors[i])
              ? value
              : Rich.join(
                  value,
                  Rich.text(" ("),
                  Rich.number(style.orElse(EstimatesBlock::twoDigits).apply(errors[i])),
                  Rich.text(")")));
    }
    String exact = values.length == 1 ? String.valueOf(values[0]) : Arrays.toString(values);
    return new Shown(Rich.join(parts, ", "), exact, false, true);
  }

  private static Rich shown(Node value, Optional<DoubleFunction<String>> style, String separator) {
    if (value.isList()) {
      boolean matrix = value.items().stream().anyMatch(Node::isList);
      return Rich.join(
          value.items().stream().map(item -> shown(item, style, separator)).toList(),
          matrix ? "; " : separator);
    }
    if (value.isMapping() || !(value.plain() instanceof Number number)) {
      return Rich.text(value.isMapping() ? value.canonical() : value.text());
    }
    return Rich.number(
        style
            .map(format -> format.apply(number.doubleValue()))
            .orElseGet(() -> value.text().replaceFirst("\\.0(?=E|$)", "")));
  }
}
