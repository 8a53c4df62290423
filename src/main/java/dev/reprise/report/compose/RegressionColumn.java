package dev.reprise.report.compose;

import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Queries;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Sql;
import dev.reprise.text.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * One regression stage as a {@code regressions} block shows it.
 *
 * @param label what the block calls it, if anything
 * @param address of the query behind its numbers
 * @param terms the stage's rows; empty if it needs data or failed
 */
record RegressionColumn(
    String stage,
    Optional<Node> label,
    String address,
    Map<String, Term> terms,
    Optional<Table> summary,
    Map<String, Double> firstStages,
    Optional<Input.Absence> absence) {

  /** NaN stands for null. */
  record Term(double estimate, double se, double pValue) {}

  /** {@code item} is a stage's name, or {@code {stage, label, where}}. */
  static RegressionColumn of(Node item, Queries queries, Origins origins) {
    Node name = item.isMapping() ? item.allowOnly("stage", "label", "where").get("stage") : item;
    Optional<Node> label = item.isMapping() ? item.find("label") : Optional.empty();
    Optional<Node> where = item.isMapping() ? item.find("where") : Optional.empty();
    BiFunction<String, String, Queries.Answer> ask =
        (columns, suffix) -> {
          String sql =
              "SELECT "
                  + columns
                  + " FROM "
                  + Sql.tableName(name.text() + suffix)
                  + where.map(condition -> " WHERE " + condition.text()).orElse("");
          return queries.ask(Node.scalar(where.orElse(name).place(), sql, sql));
        };
    Queries.Answer answer = ask.apply("*", "");
    if (answer.table().isEmpty()) {
      return new RegressionColumn(
          name.text(), label, "", Map.of(), Optional.empty(), Map.of(), answer.absence());
    }
    Table rows = answer.table().get();
    if (!Stream.of("term", "estimate", "se", "p_value").allMatch(rows::has)) {
      throw name.error(
          "'" + name.text() + "' is not a regression stage. Show it in a table block.");
    }
    Table summary = ask.apply("*", "_summary").table().orElseThrow();
    if (summary.rowCount() != 1) {
      throw where
          .orElse(name)
          .error(
              "this gives "
                  + summary.rowCount()
                  + " regressions. Choose one of the sweep, as in {stage: "
                  + name.text()
                  + ", where: year = 2007}.");
    }
    Map<String, Term> terms = new LinkedHashMap<>();
    List<String> names = rows.texts("term");
    double[] estimates = rows.numbersOrNaN("estimate");
    double[] errors = rows.numbersOrNaN("se");
    double[] pValues = rows.numbersOrNaN("p_value");
    for (int row = 0; row < names.size(); row++) {
      terms.put(names.get(row), new Term(estimates[row], errors[row], pValues[row]));
    }
    Map<String, Double> firstStages = new LinkedHashMap<>();
    if ("2SLS".equals(summary.value(0, "estimator"))) {
      Table first = ask.apply("regressor, f", "_first_stage").table().orElseThrow();
      for (int row = 0; row < first.rowCount(); row++) {
        firstStages.put(first.texts("regressor").get(row), first.numbersOrNaN("f")[row]);
      }
    }
    return new RegressionColumn(
        name.text(),
        label,
        origins.address(answer),
        terms,
        Optional.of(summary),
        firstStages,
        Optional.empty());
  }

  /** From the summary; empty if it is null or absent. */
  String text(String column) {
    return summary.map(table -> table.value(0, column)).map(Object::toString).orElse("");
  }

  double number(String column) {
    return summary.map(table -> table.numbersOrNaN(column)[0]).orElse(Double.NaN);
  }

  boolean hasEffects(String variable) {
    return listed("absorbed").contains(variable)
        || terms.keySet().stream().anyMatch(term -> term.startsWith(variable + "="));
  }

  List<String> listed(String column) {
    return text(column).isEmpty() ? List.of() : List.of(text(column).split(", "));
  }
}
