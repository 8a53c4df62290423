package dev.reprise.report.document;

import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.text.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** How numbers are shown: by the author's pattern, or to four significant digits. */
public final class NumberStyle {
  private static final int DIGITS = 4;

  private NumberStyle() {}

  /** The pattern that a block's {@code format} gives a column, if any. */
  public static Optional<DoubleFunction<String>> given(Node block, String column) {
    return block
        .find("format")
        .flatMap(format -> format.isMapping() ? format.find(column) : Optional.of(format))
        .map(NumberStyle::pattern);
  }

  public static void checkColumns(Node block, Table table) {
    block
        .find("format")
        .filter(Node::isMapping)
        .ifPresent(format -> format.allowOnly(table.columns().stream().map(Column::name).toList()));
  }

  public static DoubleFunction<String> pattern(Node pattern) {
    DecimalFormat format;
    try {
      if (!pattern.text().matches("[^1-9]*[0#][^1-9]*")) {
        throw new IllegalArgumentException("no digits");
      }
      format = new DecimalFormat(pattern.text(), DecimalFormatSymbols.getInstance(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw pattern.error(
          "'"
              + pattern.text()
              + "' is not a number format. Use one such as 0.00, \"#,##0\", 0.0% or 0.0E0.");
    }
    format.setRoundingMode(RoundingMode.HALF_UP);
    return value -> {
      if (!Double.isFinite(value) || (value == 0 && pattern.text().contains("E"))) {
        return usual(value);
      }
      String text = format.format(BigDecimal.valueOf(value));
      return text.matches("-[^1-9]*") ? text.substring(1) : text;
    };
  }

  public static String usual(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
    }
    double size = Math.abs(value);
    if (size >= 1e15 || (size < 1e-4 && size > 0)) {
      return String.format(Locale.ROOT, "%.2e", value).replaceFirst("\\.?0*e", "e");
    }
    if (value == Math.rint(value) || size >= 1000) {
      return String.format(Locale.ROOT, size >= 10_000 ? "%,.0f" : "%.0f", value + 0.0);
    }
    return BigDecimal.valueOf(value).round(new MathContext(DIGITS)).toPlainString();
  }

  /**
   * The same decimals down a column, so that its points align, unless its sizes differ too much.
   */
  public static DoubleFunction<String> usualFor(double[] column) {
    double[] sizes =
        Arrays.stream(column)
            .filter(value -> Double.isFinite(value) && value != 0)
            .map(Math::abs)
            .sorted()
            .toArray();
    if (sizes.length == 0 || sizes[0] < 1e-4 || sizes[sizes.length - 1] >= 1000) {
      return NumberStyle::usual;
    }
    int needed =
        Arrays.stream(sizes)
            .mapToInt(size -> BigDecimal.valueOf(size).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    int forLargest = DIGITS - 1 - (int) Math.floor(Math.log10(sizes[sizes.length - 1]));
    int forSmallest = 1 - (int) Math.floor(Math.log10(sizes[0]));
    int decimals = Math.max(0, Math.min(needed, Math.max(forLargest, forSmallest)));
    return value ->
        Double.isFinite(value)
            ? String.format(Locale.ROOT, "%." + decimals + "f", value + 0.0)
            : usual(value);
  }
}
