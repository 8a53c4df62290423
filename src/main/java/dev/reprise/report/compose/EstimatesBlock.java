package dev.reprise.report.compose;

import dev.reprise.report.document.BodyElement;
import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Cell;
import dev.reprise.report.document.NumberStyle;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import dev.reprise.stage.kind.Provenance;
import dev.reprise.stage.kind.Queries;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import dev.reprise.text.Yaml;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** An {@code estimates} block: what a calibration found, and then how well that fits. */
final class EstimatesBlock {
  /** The share of its range to which a calibration finds an unknown. */
  private static final double ACCURACY = 1e-6;

  private final Node block;
  private final Origins origins;
  private final DisplayNames labels;
  private final Source source;

  /**
   * The tables that calibrating a stage added, as a report reads them.
   *
   * @param stage where the report names it
   */
  record Source(Provenance.Step step, Node stage, Queries queries) {
    /** Each unknown with its two bounds; none if the stage is not calibrated. */
    Map<String, Node> unknowns() {
      return Yaml.parse(step.file(), step.details().getOrDefault(Provenance.UNKNOWNS, ""))
          .entries();
    }

    /** {@code rest} follows the FROM clause. */
    Queries.Answer ask(String table, String rest) {
      return queries.ask(at("FROM " + Sql.tableName(step.id() + "_" + table) + rest));
    }

    boolean isRestricted(String table) {
      return queries.input(at(step.id() + "_" + table)).restricted();
    }

    private Node at(String text) {
      return Node.scalar(stage.place(), text, text);
    }
  }

  private EstimatesBlock(Node block, Blocks.Tools tools) {
    this.block = block.allowOnly("id", "name", "title", "caption", "stage", "labels", "format");
    origins = tools.origins();
    labels = new DisplayNames(block, tools.citations());
    Node stage = block.get("stage");
    source = new Source(origins.step(stage, tools.study()), stage, tools.queries());
    if (source.unknowns().isEmpty()) {
      throw stage.error("this stage has no 'calibrate'. Name one that has.");
    }
    block
        .find("format")
        .filter(Node::isMapping)
        .ifPresent(format -> format.allowOnly("estimate", "se", "target", "model"));
  }

  static List<BodyElement> make(Node block, Caption caption, Blocks.Tools tools) {
    return new EstimatesBlock(block, tools).sheets(caption).stream().map(BodyElement::of).toList();
  }

  private List<Sheet> sheets(Caption caption) {
    Queries.Answer estimates = source.ask("estimates", "");
    if (estimates.table().isEmpty()) {
      return List.of(Sheet.absent(caption, estimates.absence().orElseThrow()));
    }
    if (source.isRestricted("fit")) {
      return List.of(
          estimates(estimates, caption, "The fit is not shown: its targets are restricted."));
    }
    Caption continued =
        new Caption(
            caption.id() + ".fit",
            Rich.join(caption.name(), Rich.text(", continued")),
            Rich.text("The targets and the model's fit"),
            Rich.EMPTY);
    return List.of(estimates(estimates, caption, ""), fit(source.ask("fit", ""), continued));
  }

  private Sheet estimates(Queries.Answer answer, Caption caption, String note) {
    Table table = answer.table().orElseThrow();
    double[] values = table.numbers("estimate");
    double[] errors = table.numbersOrNaN("se");
    // Each estimate has one row for each of its combination's targets, null if it is not
    // identified.
    Table sensitivity = source.ask("sensitivity", "").table().orElseThrow();
    double[] slopes = sensitivity.numbersOrNaN("value");
    List<String> owners =
        IntStream.range(0, slopes.length).mapToObj(row -> owner(sensitivity, row)).toList();
    boolean anyError = Arrays.stream(errors).anyMatch(Double::isFinite);
    String address = origins.address(answer);
    List<List<Cell>> rows = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      List<Node> bounds =
          Objects.requireNonNull(
                  source.unknowns().get(String.valueOf(table.value(row, "parameter"))))
              .items();
      List<Cell> cells = labelCells(table, row);
      cells.add(number(values[row], style("estimate", NumberStyle::usual), address));
      if (anyError) {
        cells.add(number(errors[row], style("se", EstimatesBlock::twoDigits), address));
      }
      cells.add(
          Cell.of(
              "number",
              Rich.join(bounds.stream().map(bound -> Rich.number(bound.text())).toList(), " to ")));
      rows.add(cells);
      remarks.add(remark(values[row], bounds, slopes[owners.indexOf(owner(table, row))]));
    }
    List<Cell> head = labelHeads(table);
    head.add(Cell.of("number", "Estimate"));
    if (anyError) {
      head.add(Cell.of("number", "Standard error"));
    }
    head.add(Cell.of("number", "Bounds"));
    if (remarks.stream().anyMatch(remark -> !remark.isEmpty())) {
      head.add(Cell.of("label", ""));
      IntStream.range(0, rows.size())
          .forEach(row -> rows.get(row).add(Cell.of("label", remarks.get(row))));
    }
    boolean errorsLack = !anyError && remarks.contains("");
    String notes =
        ((errorsLack ? "The targets have no standard errors, so the estimates have none. " : "")
                + note)
            .strip();
    return sheet(caption, head, rows, notes, table);
  }

  /** The swept values and the parameter, which both tables start with. */
  private static String owner(Table table, int row) {
    return IntStream.rangeClosed(0, table.indexOf("parameter"))
        .mapToObj(column -> String.valueOf(table.value(row, column)))
        .toList()
        .toString();
  }

  private static String remark(double value, List<Node> bounds, double sensitivity) {
    double lower = bounds.get(0).number();
    double upper = bounds.get(1).number();
    if (Math.min(value - lower, upper - value) < ACCURACY * (upper - lower)) {
      return value - lower < upper - value ? "At its lower bound" : "At its upper bound";
    }
    return Double.isNaN(sensitivity) ? "Not identified" : "";
  }

  private Sheet fit(Queries.Answer answer, Caption caption) {
    Table table = answer.table().orElseThrow();
    if (table.rowCount() > QueryTable.MOST_ROWS) {
      throw block
          .get("stage")
          .error(
              "this stage has too many targets for a report's table. Summarise them in a 'table' block.");
    }
    double[] targets = table.numbers("target");
    double[] model = table.numbers("model");
    DoubleFunction<String> usual = NumberStyle.usualFor(targets);
    String address = origins.address(answer);
    List<List<Cell>> rows = new ArrayList<>();
    for (int row = 0; row < targets.length; row++) {
      List<Cell> cells = labelCells(table, row);
      cells.add(number(targets[row], style("target", usual), address));
      // A target typed as 3 must not hide that the model gives 3.4.
      cells.add(number(model[row], style("model", NumberStyle.usualFor(model)), address));
      rows.add(cells);
    }
    List<Cell> head = labelHeads(table);
    head.addAll(List.of(Cell.of("number", "Target"), Cell.of("number", "Model")));
    return sheet(caption, head, rows, "", table);
  }

  private static Sheet sheet(
      Caption caption, List<Cell> head, List<List<Cell>> rows, String note, Table data) {
    return new Sheet(
        caption,
        List.of(head),
        rows.stream().map(List::of).toList(),
        note.isEmpty() ? List.of() : List.of(new Sheet.Note("", Rich.text(note))),
        List.of(),
        Optional.of(data));
  }

  /** Of all columns but the last two, which hold the numbers. */
  private List<Cell> labelHeads(Table table) {
    List<Cell> cells = new ArrayList<>();
    for (int column = 0; column < table.columns().size() - 2; column++) {
      String name = table.columns().get(column).name();
      boolean usual =
          List.of("parameter", "statistic").contains(name)
              && !block.entries("labels").containsKey(name);
      cells.add(
          Cell.of(
              "label",
              usual
                  ? Rich.text(Character.toUpperCase(name.charAt(0)) + name.substring(1))
                  : labels.of(name)));
    }
    return cells;
  }

  private List<Cell> labelCells(Table table, int row) {
    List<Cell> cells = new ArrayList<>();
    for (int column = 0; column < table.columns().size() - 2; column++) {
      cells.add(Cell.of("label", labels.of(DisplayNames.nameOf(table.value(row, column)))));
    }
    return cells;
  }

  private DoubleFunction<String> style(String column, DoubleFunction<String> usual) {
    return NumberStyle.given(block, column).orElse(usual);
  }

  static String twoDigits(double error) {
    return NumberStyle.usual(Double.parseDouble(String.format(Locale.ROOT, "%.1e", error)));
  }

  private static Cell number(double value, DoubleFunction<String> style, String address) {
    return Cell.of(
        "number",
        Double.isNaN(value)
            ? Rich.text("–")
            : Rich.number(style.apply(value)).linked(address, "number"));
  }
}
