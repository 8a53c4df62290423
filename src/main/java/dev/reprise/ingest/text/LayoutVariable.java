package dev.reprise.ingest.text;

import dev.reprise.ingest.read.Code;
import dev.reprise.ingest.read.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** One field of a fixed-width record, and what its layout says of it. */
final class LayoutVariable {
  final String name;

  /** Columns count from 1 and include both ends. */
  final int start;

  final int end;
  boolean text;

  /** Implied where no decimal point is written. */
  int decimals;

  String label = "";
  final SortedMap<Code, String> codeLabels = new TreeMap<>();
  final Set<String> missingTexts = new HashSet<>();

  /** The kinds of record that have it, in a file with several. */
  Set<String> recordTypes = Set.of();

  /** What the program does to a value after reading it, in order. NaN is missing. */
  private final List<DoubleUnaryOperator> steps = new ArrayList<>();

  private double scale = 1;
  private boolean recoded;

  LayoutVariable(String name, int start, int end) {
    this.name = name;
    this.start = start;
    this.end = end;
  }

  void divide(double divisor) {
    steps.add(value -> value / divisor);
    scale /= divisor;
  }

  void multiply(double factor) {
    steps.add(value -> value * factor);
    scale *= factor;
  }

  void missingIf(DoublePredicate condition) {
    steps.add(value -> condition.test(value) ? Double.NaN : value);
    recoded = true;
  }

  boolean isScaled() {
    return !text && (decimals > 0 || scale != 1);
  }

  boolean isRecoded() {
    return recoded || !missingTexts.isEmpty();
  }

  double apply(double written, boolean hasPoint) {
    double value = hasPoint ? written : written / Math.pow(10, decimals);
    for (DoubleUnaryOperator step : steps) {
      value = step.applyAsDouble(value);
    }
    return value;
  }

  /** What changes its values, in words that are the same in every language. */
  Stream<String> effects() {
    String scaling =
        "scales %s by %s".formatted(Names.lower(name), (float) (scale / Math.pow(10, decimals)));
    return Stream.concat(
        Stream.of(scaling).filter(effect -> isScaled()),
        Stream.of("declares missing values of " + Names.lower(name)).filter(effect -> isRecoded()));
  }
}
