package dev.reprise.regression;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.estimate.Groups;
import dev.reprise.stage.StageException;
import dev.reprise.survey.Columns;
import dev.reprise.survey.InputRows;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Database;
import dev.reprise.text.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The data of a regression: its terms, its groups, and the rows that can be used. */
final class Design {
  private static final int MOST_TERMS = 1000;
  private static final long MOST_CELLS = 500_000_000;

  /** A term's part. {@link LeastSquares} takes the terms in this order. */
  enum Use {
    EXOGENOUS,
    ENDOGENOUS,
    INSTRUMENT
  }

  /**
   * One column of the design.
   *
   * @param place its rank in the stage's table
   * @param value by row of the input
   */
  record Term(String name, Use use, int place, IntToDoubleFunction value) {}

  private record Levels(InputRows.Codes codes, List<String> labels) {}

  private final Specification spec;
  private final Database database;
  private final InputRows data;
  private final BitSet dropped = new BitSet();
  private final Map<String, Integer> reasons = new LinkedHashMap<>();
  private final List<Term> terms = new ArrayList<>();
  private final double[] outcome;
  private final double[] weights;
  private final List<InputRows.Codes> absorbed;
  private final Optional<InputRows.Codes> clusters;
  private final List<int[]> implicates = new ArrayList<>();

  Design(Specification spec, Database database, InputRows data) {
    this.spec = spec;
    this.database = database;
    this.data = data;
    outcome = numbers(spec.outcome());
    List<Node> columns =
        Stream.concat(spec.regressors().stream(), spec.instruments().stream()).toList();
    Map<Node, double[]> numeric = new HashMap<>();
    Map<Node, Levels> categories = new HashMap<>();
    for (Node column : columns) {
      if (spec.categorical().contains(Specification.key(column))) {
        categories.put(column, new Levels(groups(List.of(column)), labels(column)));
      } else {
        requireNumeric(column);
        numeric.put(column, numbers(column));
      }
    }
    absorbed = spec.absorb().stream().map(this::groups).toList();
    clusters = spec.cluster().map(column -> groups(List.of(column)));
    weights = spec.weight().map(this::weights).orElseGet(() -> Vectors.ones(data.count()));
    split(data.implicates(spec.implicate()));

    if (absorbed.isEmpty()) {
      terms.add(new Term(Specification.CONSTANT, Use.EXOGENOUS, Integer.MAX_VALUE, row -> 1));
    }
    for (Node column : columns) {
      double[] values = numeric.get(column);
      if (values != null) {
        add(column, column.text(), row -> values[row]);
      } else {
        addDummies(column, Objects.requireNonNull(categories.get(column)));
      }
    }
    terms.sort(Comparator.comparing(Term::use));
  }

  Specification spec() {
    return spec;
  }

  List<Term> terms() {
    return terms;
  }

  double[] outcome() {
    return outcome;
  }

  double[] weights() {
    return weights;
  }

  /** The rows that each implicate can use. */
  List<int[]> implicates() {
    return implicates;
  }

  List<Groups> absorbed(int[] rows) {
    return absorbed.stream().map(codes -> Groups.of(codes.ofRow(), codes.count(), rows)).toList();
  }

  Optional<Groups> clusters(int[] rows) {
    return clusters.map(codes -> Groups.of(codes.ofRow(), codes.count(), rows));
  }

  int droppedRows() {
    return dropped.cardinality();
  }

  /** A sentence on the dropped rows. One may be dropped for several reasons. */
  String whyDropped() {
    return droppedRows()
        + " of the "
        + data.count()
        + " rows of "
        + data.source()
        + " were dropped: "
        + reasons.entrySet().stream()
            .map(reason -> reason.getKey() + " in " + reason.getValue())
            .collect(Collectors.joining(", "))
        + ".";
  }

  private void requireNumeric(Node column) {
    data.columns().any(column);
    if (!data.columns().isNumeric(column.text())) {
      throw Columns.failure(
          column.place(),
          "the column '"
              + column.text()
              + "' of "
              + data.source()
              + " is not a number. List it under 'categorical' too, or convert it in a sql stage.");
    }
  }

  private double[] numbers(Node column) {
    double[] values = data.numbers(column);
    dropNulls(column, row -> Double.isNaN(values[row]));
    return values;
  }

  private double[] weights(Node column) {
    double[] values = data.weights(column);
    dropNulls(column, row -> Double.isNaN(values[row]));
    drop(column.text() + " is zero", row -> values[row] == 0);
    return values;
  }

  private InputRows.Codes groups(List<Node> columns) {
    InputRows.Codes codes = data.groups("levels", columns);
    for (Node column : columns) {
      String quoted = data.columns().any(column);
      String nan =
          data.columns().isNumeric(column.text()) ? " OR isnan(" + quoted + "::DOUBLE)" : "";
      BitSet absent = new BitSet();
      Table nulls =
          database.query("SELECT \"#group\" FROM levels WHERE " + quoted + " IS NULL" + nan);
      Arrays.stream(nulls.integers("#group")).forEach(group -> absent.set((int) group));
      dropNulls(column, row -> absent.get(codes.ofRow()[row]));
    }
    return codes;
  }

  /** Of the column that was last grouped. A code that is stored as 2.0 is called 2. */
  private List<String> labels(Node column) {
    List<String> labels =
        database
            .query(
                "SELECT coalesce("
                    + data.columns().any(column)
                    + "::VARCHAR, '') AS label FROM levels ORDER BY \"#group\"")
            .texts("label");
    return data.columns().isNumeric(column.text())
        ? labels.stream().map(label -> label.replaceFirst("\\.0+$", "")).toList()
        : labels;
  }

  private void dropNulls(Node column, IntPredicate isNull) {
    drop(column.text() + " is null", isNull);
  }

  private void drop(String reason, IntPredicate applies) {
    int count = 0;
    for (int row = 0; row < data.count(); row++) {
      if (applies.test(row)) {
        dropped.set(row);
        count++;
      }
    }
    if (count > 0) {
      reasons.put(reason, count);
    }
  }

  private void split(InputRows.Codes codes) {
    data.requireSome();
    List<IntStream.Builder> rows =
        Stream.generate(IntStream::builder).limit(codes.count()).toList();
    usable().forEach(row -> rows.get(codes.ofRow()[row]).add(row));
    rows.forEach(builder -> implicates.add(builder.build().toArray()));
    if (implicates.stream().anyMatch(kept -> kept.length == 0)) {
      throw new StageException(
          whyDropped()
              + (droppedRows() < data.count() ? " That leaves an implicate with none." : "")
              + " Correct those columns, or leave them out of the regression.");
    }
  }

  private IntStream usable() {
    return IntStream.range(0, data.count()).filter(row -> !dropped.get(row));
  }

  /** The lowest value among the usable rows is the base, and has no term. */
  private void addDummies(Node column, Levels levels) {
    int[] codes = levels.codes().ofRow();
    BitSet present = new BitSet();
    usable().forEach(row -> present.set(codes[row]));
    if (present.cardinality() == 1) {
      // Its one dummy is constant, and is then named as collinear.
      add(column, column.text() + "=" + levels.labels().get(present.nextSetBit(0)), row -> 1);
    }
    present.stream()
        .skip(1)
        .forEach(
            code ->
                add(
                    column,
                    column.text() + "=" + levels.labels().get(code),
                    row -> codes[row] == code ? 1 : 0));
  }

  private void add(Node column, String name, IntToDoubleFunction value) {
    long most = Math.min(MOST_TERMS, MOST_CELLS / data.count());
    if (terms.size() >= most) {
      throw Columns.failure(
          column.place(),
          "with '"
              + column.text()
              + "' there are more than the "
              + most
              + " terms that a regression on "
              + data.count()
              + " rows may have. Move a column with many values from 'categorical' to 'absorb'.");
    }
    Use use =
        spec.instruments().contains(column)
            ? Use.INSTRUMENT
            : spec.endogenous().contains(Specification.key(column))
                ? Use.ENDOGENOUS
                : Use.EXOGENOUS;
    terms.add(new Term(name, use, terms.size(), value));
  }
}
