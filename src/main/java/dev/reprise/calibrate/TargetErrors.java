package dev.reprise.calibrate;

import dev.reprise.numerics.Vectors;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Input;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The sampling errors of the targets: how they weight the distance and reach the estimates. */
final class TargetErrors {
  private static final String OTHER = "other_";

  private final TargetTable targets;
  private final double[] errors;
  private final Optional<double[][]> covariance;
  private final List<String> remarks = new ArrayList<>();

  TargetErrors(TargetTable targets, Optional<Input> covarianceTable) {
    this.targets = targets;
    Table table = targets.table();
    errors =
        table.has("se") ? table.numbersOrNaN("se") : Vectors.of(targets.count(), i -> Double.NaN);
    for (int row = 0; row < errors.length; row++) {
      if (errors[row] < 0 || Double.isInfinite(errors[row])) {
        throw table.badCell(row, "se", "a finite number of at least 0");
      }
    }
    covariance = covarianceTable.map(this::read).filter(matrix -> !isEmpty(matrix));
    covariance.ifPresent(this::compareDiagonal);
    long known = Arrays.stream(errors).filter(se -> !Double.isNaN(se)).count();
    if (known > 0 && known < errors.length) {
      remarks.add("Some targets have no se, so an estimate that depends on them has none.");
    }
    if (known > 1 && covariance.isEmpty()) {
      remarks.add(
          "The targets' errors are taken as independent. If they come from one sample, name their"
              + " covariance under 'calibrate'.");
    }
  }

  private static boolean isEmpty(double[][] matrix) {
    return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isNaN);
  }

  /** Either order of a pair will do, and rows for other estimates are passed over. */
  private double[][] read(Input input) {
    Table table = input.table();
    List<Column> keys =
        targets.labels().stream()
            .filter(column -> table.has(column.name()) && table.has(OTHER + column.name()))
            .toList();
    int count = targets.count();
    Map<List<String>, Integer> places = new HashMap<>();
    IntStream.range(0, count)
        .forEach(i -> places.put(TargetTable.key(targets.table(), i, keys, ""), i));
    if (places.size() < count) {
      throw new StageException(
          input.name()
              + " cannot be matched with "
              + targets.name()
              + ". It needs each column that tells the targets apart twice, as in statistic and"
              + " other_statistic, and the column covariance.");
    }
    double[] values = table.numbersOrNaN("covariance");
    double[][] matrix = new double[count][count];
    int[][] given = new int[count][count];
    for (int row = 0; row < values.length; row++) {
      Integer one = places.get(TargetTable.key(table, row, keys, ""));
      Integer other = places.get(TargetTable.key(table, row, keys, OTHER));
      if (one != null && other != null) {
        matrix[one][other] = values[row];
        given[one][other]++;
      }
    }
    for (int a = 0; a < count; a++) {
      for (int b = 0; b <= a; b++) {
        double value = given[a][b] > 0 ? matrix[a][b] : matrix[b][a];
        double size = Math.sqrt(matrix[a][a] * matrix[b][b]);
        String fault =
            Math.max(given[a][b], given[b][a]) != 1
                ? " must have one row"
                : given[b][a] > 0 && Math.abs(value - matrix[b][a]) > 1e-6 * size
                    ? " is not symmetric"
                    : (a == b && value < 0) || Math.abs(value) > size * (1 + 1e-4)
                        ? " is no covariance matrix"
                        : "";
        if (!fault.isEmpty()) {
          throw new StageException(
              input.name()
                  + fault
                  + " for "
                  + targets.describe(a, keys)
                  + " with "
                  + targets.describe(b, keys)
                  + ". Correct the stage that makes it.");
        }
        matrix[a][b] = value;
        matrix[b][a] = value;
      }
    }
    return matrix;
  }

  /** Targets that were rescaled after their covariance was computed would get wrong errors. */
  private void compareDiagonal(double[][] matrix) {
    for (int i = 0; i < errors.length; i++) {
      double implied = Math.sqrt(matrix[i][i]);
      if (Math.abs(implied - errors[i]) > 0.05 * implied && remarks.isEmpty()) {
        remarks.add(
            "The se in row "
                + (i + 1)
                + " of "
                + targets.name()
                + " is not the root of its variance in the covariance table. The se gives the"
                + " weight, and the covariance the standard errors. Check that their units agree.");
      }
      errors[i] = Double.isNaN(errors[i]) ? implied : errors[i];
    }
  }

  boolean areKnown() {
    return Arrays.stream(errors).anyMatch(se -> !Double.isNaN(se));
  }

  /** One over each standard error, or all 1 if there are none. */
  double[] weights() {
    if (!areKnown()) {
      return Vectors.ones(errors.length);
    }
    for (int row = 0; row < errors.length; row++) {
      if (!(errors[row] > 0)) {
        throw new StageException(
            targets.name()
                + ", row "
                + (row + 1)
                + ": targets are weighted by their se, and this one has "
                + (errors[row] == 0 ? "an se of 0" : "none")
                + ". Give every target a positive se, or drop the column to weight all alike.");
      }
    }
    return Vectors.of(errors.length, i -> 1 / errors[i]);
  }

  /** The standard error of an estimate with this sensitivity; NaN if it cannot be known. */
  double errorOf(double[] sensitivity) {
    double variance = areKnown() ? 0 : Double.NaN;
    double size = 0;
    int[] used = IntStream.range(0, errors.length).filter(i -> sensitivity[i] != 0).toArray();
    for (int a : used) {
      size += Math.pow(sensitivity[a] * errors[a], 2);
      for (int b : used) {
        double entry =
            covariance.isPresent() ? covariance.get()[a][b] : a == b ? errors[a] * errors[a] : 0;
        variance += sensitivity[a] * entry * sensitivity[b];
      }
    }
    if (variance < -1e-6 * size) {
      throw new StageException(
          "The covariance table gives an estimate a negative variance, so it is no covariance"
              + " matrix. Correct the stage that makes it.");
    }
    return Math.sqrt(Math.max(0, variance));
  }

  List<String> remarks() {
    return remarks;
  }
}
