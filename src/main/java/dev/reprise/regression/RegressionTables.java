package dev.reprise.regression;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.text.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A regression's tables, and what the user should be told about them. */
record RegressionTables(Design design, PooledFit fit) {
  static final String SUMMARY = "summary";
  static final String FIRST_STAGE = "first_stage";

  /** The rule of thumb of Staiger and Stock (1997). */
  private static final double WEAK = 10;

  private static final int MOST_NAMED = 8;

  Table coefficients() {
    Table.Builder table =
        Table.builder(
            Column.text("term"),
            Column.number("estimate"),
            Column.number("se"),
            Column.number("t"),
            Column.number("p_value"));
    for (int term : shown()) {
      PooledFit.Coefficient row = fit.coefficient(term);
      table.row(name(term), row.estimate(), row.se(), row.t(), row.pValue());
    }
    return table.build();
  }

  Table summary() {
    Specification spec = design.spec();
    return Table.builder(
            Column.number("observations"),
            Column.number("r_squared"),
            Column.number("within_r_squared"),
            Column.number("residual_sd"),
            Column.number("clusters"),
            Column.number("degrees_of_freedom"),
            Column.integer("implicates"),
            Column.integer("dropped_rows"),
            Column.text("outcome"),
            Column.text("estimator"),
            Column.text("errors"),
            Column.text("cluster"),
            Column.text("weight"),
            Column.text("absorbed"),
            Column.text("collinear"))
        .row(
            fit.mean(ImplicateFit::observations),
            fit.mean(ImplicateFit::rSquared),
            fit.mean(ImplicateFit::withinRSquared),
            fit.mean(ImplicateFit::residualSd),
            fit.mean(ImplicateFit::clusters),
            fit.degreesOfFreedom(),
            design.implicates().size(),
            design.droppedRows(),
            spec.outcome().text(),
            spec.endogenous().isEmpty() ? "OLS" : "2SLS",
            spec.errors(),
            spec.cluster().map(Node::text).orElse(null),
            spec.weight().map(Node::text).orElse(null),
            listed(spec.absorb().stream().map(Specification::nameOf).toList()),
            listed(fit.collinear().keySet().stream().map(this::name).toList()))
        .build();
  }

  Table firstStage() {
    Table.Builder table =
        Table.builder(
            Column.text("regressor"),
            Column.number("f"),
            Column.number("conditional_f"),
            Column.number("partial_r_squared"));
    for (int term : endogenous()) {
      table.row(
          name(term),
          firstStage(term, FirstStage::f),
          firstStage(term, FirstStage::conditionalF),
          firstStage(term, FirstStage::partialRSquared));
    }
    return table.build();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (design.droppedRows() > 0) {
      warnings.add(design.whyDropped());
    }
    if (!fit.collinear().isEmpty()) {
      warnings.add(
          "Omitted as collinear: "
              + some(fit.collinear().keySet().stream().map(this::collinearity).toList(), "; ")
              + ".");
    }
    Map<String, List<Integer>> notes = new LinkedHashMap<>();
    notes.put(
        "Some implicates cannot estimate these terms, which are therefore null: ",
        shown().stream().filter(term -> Double.isNaN(fit.coefficient(term).estimate())).toList());
    notes.put(
        "Some replicates cannot estimate these terms, and were left out of their errors: ",
        List.copyOf(fit.partial()));
    notes.put(
        "The instruments are weak, with a first-stage F below 10, for ",
        endogenous().stream()
            .filter(term -> firstStage(term, FirstStage::conditionalF) < WEAK)
            .toList());
    notes.forEach(
        (opening, terms) -> {
          if (!terms.isEmpty()) {
            warnings.add(opening + some(terms.stream().map(this::name).toList(), ", ") + ".");
          }
        });
    if (Double.isNaN(fit.mean(ImplicateFit::residualSd))) {
      warnings.add("The fit is exact, because there are no more rows than terms and effects.");
    }
    return warnings;
  }

  /** The regressors as they were listed, and then the constant. */
  private List<Integer> shown() {
    List<Design.Term> terms = design.terms();
    return IntStream.range(0, terms.size())
        .filter(j -> terms.get(j).use() != Design.Use.INSTRUMENT && !fit.collinear().containsKey(j))
        .boxed()
        .sorted(Comparator.comparingInt(j -> terms.get(j).place()))
        .toList();
  }

  private List<Integer> endogenous() {
    return shown().stream()
        .filter(j -> design.terms().get(j).use() == Design.Use.ENDOGENOUS)
        .toList();
  }

  private double firstStage(int term, ToDoubleFunction<FirstStage> figure) {
    return fit.mean(
        one ->
            Optional.ofNullable(one.firstStages().get(term))
                .map(figure::applyAsDouble)
                .orElse(Double.NaN));
  }

  private String collinearity(int term) {
    List<String> others =
        new ArrayList<>(
            fit.collinear().getOrDefault(term, List.of()).stream().map(this::name).toList());
    if (!design.spec().absorb().isEmpty()) {
      others.add("the absorbed effects");
    }
    return name(term)
        + (others.isEmpty() ? " (always zero)" : " (with " + some(others, ", ") + ")");
  }

  private String name(int term) {
    return design.terms().get(term).name();
  }

  private static String some(List<String> names, String separator) {
    return String.join(separator, names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }

  private static @Nullable String listed(List<String> names) {
    return names.isEmpty() ? null : String.join(", ", names);
  }
}
