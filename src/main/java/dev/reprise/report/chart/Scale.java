package dev.reprise.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * What the author asked of an axis.
 *
 * @param min NaN to follow the data, like {@code max}
 * @param categories empty for a numeric axis
 */
public record Scale(
    boolean log,
    double min,
    double max,
    List<String> categories,
    Optional<DoubleFunction<String>> format) {
  /** Where a value lies on the axis, which is linear in this. NaN if it has no place. */
  double position(double value) {
    double position = log ? StrictMath.log10(value) : value;
    return Double.isFinite(position) ? position : Double.NaN;
  }

  double[] positions(double[] values) {
    return Arrays.stream(values).map(this::position).toArray();
  }
}
