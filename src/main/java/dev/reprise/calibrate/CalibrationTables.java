package dev.reprise.calibrate;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.search.MomentProblem;
import dev.reprise.numerics.search.MomentSearch;
import dev.reprise.pipeline.Calibrate;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tables that a calibration adds to its stage. */
record CalibrationTables(
    Calibrate calibrate,
    MomentProblem problem,
    MomentSearch.Found found,
    TargetTable targets,
    List<Column> keys) {

  /** An unknown that is at a bound or not identified has no error and no sensitivity. */
  Map<String, Table> all(TargetErrors errors) {
    double[] values = problem.values(found.trial().point());
    boolean[] identified = found.identified();
    double[][] perRange = found.sensitivity();
    Table.Builder estimates =
        Table.builder(Column.text("parameter"), Column.number("estimate"), Column.number("se"));
    Table.Builder sensitivity = withKeys(List.of(Column.text("parameter")), "value");
    for (int j = 0; j < values.length; j++) {
      String name = calibrate.names().get(j);
      boolean regular = identified[j] && !found.isAtBound(j);
      double[] row = new double[targets.count()];
      Vectors.addScaled(row, regular ? problem.range(j) : Double.NaN, perRange[j]);
      estimates.row(name, values[j], regular ? errors.errorOf(row) : Double.NaN);
      for (int i = 0; i < row.length; i++) {
        sensitivity.row(cells(List.of(name), i, row[i]));
      }
    }
    Table.Builder fit = withKeys(List.of(), "target", "model");
    double[] wanted = targets.estimates();
    for (int i = 0; i < wanted.length; i++) {
      fit.row(cells(List.of(), i, wanted[i], found.trial().moments()[i]));
    }
    return Map.of(
        Calibrate.ESTIMATES, estimates.build(),
        Calibrate.FIT, fit.build(),
        Calibrate.SENSITIVITY, sensitivity.build());
  }

  private Table.Builder withKeys(List<Column> first, String... numbers) {
    List<Column> columns = new ArrayList<>(first);
    columns.addAll(keys);
    List.of(numbers).forEach(name -> columns.add(Column.number(name)));
    return Table.builder(columns);
  }

  private @Nullable Object[] cells(List<String> first, int target, Double... numbers) {
    List<@Nullable Object> cells = new ArrayList<>(first);
    keys.forEach(key -> cells.add(targets.table().value(target, key.name())));
    Collections.addAll(cells, numbers);
    return cells.toArray();
  }
}
