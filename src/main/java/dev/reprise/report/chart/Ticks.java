package dev.reprise.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.data.Range;

/** The extent of an axis and its labelled positions. */
record Ticks(Range range, List<Double> positions, List<String> labels) {
  private static final double MARGIN = 0.04;
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** About {@code wanted} ticks for data at these positions. Bars stand on the edge at 0. */
  static Ticks of(Scale scale, DoubleSummaryStatistics data, int wanted, boolean hasBars) {
    if (!scale.categories().isEmpty()) {
      int count = scale.categories().size();
      int every = (count + 29) / 30;
      List<Integer> shown = IntStream.range(0, count).filter(i -> i % every == 0).boxed().toList();
      return new Ticks(
          new Range(-0.5, count - 0.5),
          shown.stream().map(Integer::doubleValue).toList(),
          shown.stream().map(scale.categories()::get).toList());
    }
    Range range = range(scale, data, hasBars && !scale.log());
    List<BigDecimal> values = scale.log() ? logarithmic(range, wanted) : linear(range, wanted);
    int decimals =
        values.stream().mapToInt(value -> value.stripTrailingZeros().scale()).max().orElse(0);
    double largest =
        values.stream().mapToDouble(value -> value.abs().doubleValue()).max().orElse(0);
    boolean powers = largest >= 1e8 || (decimals > 4 && (scale.log() || largest < 1e-3));
    List<String> labels = new ArrayList<>();
    for (BigDecimal value : values) {
      int digits = Math.max(0, scale.log() ? value.stripTrailingZeros().scale() : decimals);
      String usual =
          powers
              ? power(value)
              : String.format(Locale.ROOT, (largest >= 1e4 ? "%,." : "%.") + digits + "f", value);
      labels.add(
          scale
              .format()
              .map(format -> format.apply(value.doubleValue()))
              .orElse(usual)
              .replace('-', '−'));
    }
    return new Ticks(
        range, values.stream().map(value -> scale.position(value.doubleValue())).toList(), labels);
  }

  int longestLabel() {
    return labels.stream().mapToInt(String::length).max().orElse(0);
  }

  private static Range range(Scale scale, DoubleSummaryStatistics data, boolean fromZero) {
    double low = data.getCount() == 0 ? 0 : data.getMin();
    double high = data.getCount() == 0 ? 1 : data.getMax();
    double min = scale.position(scale.min());
    double max = scale.position(scale.max());
    low =
        Double.isNaN(min)
            ? Math.min(fromZero ? Math.min(low, 0) : low, Double.isNaN(max) ? low : max)
            : min;
    high = Double.isNaN(max) ? Math.max(fromZero ? Math.max(high, 0) : high, low) : max;
    boolean flat = high - low <= 1e-9 * Math.max(Math.abs(high), 1e-100);
    double margin =
        flat ? (high == 0 ? 1 : Math.max(1e-100, Math.abs(high) / 10)) : MARGIN * (high - low);
    return new Range(
        Double.isNaN(min) && !(fromZero && low == 0) ? low - margin : low,
        Double.isNaN(max) || flat ? high + margin : high);
  }

  private static List<BigDecimal> linear(Range range, int wanted) {
    double size =
        new NumberTickUnitSource().getCeilingTickUnit(range.getLength() / wanted).getSize();
    BigDecimal step = new BigDecimal(size, new MathContext(2));
    long first = (long) Math.ceil(range.getLowerBound() / size - 1e-6);
    long last = (long) Math.floor(range.getUpperBound() / size + 1e-6);
    List<BigDecimal> values = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      values.add(step.multiply(BigDecimal.valueOf(i)));
    }
    return values;
  }

  private static List<BigDecimal> logarithmic(Range range, int wanted) {
    double decades = range.getLength();
    if (decades < 0.9) {
      Range values =
          new Range(
              StrictMath.pow(10, range.getLowerBound()), StrictMath.pow(10, range.getUpperBound()));
      return linear(values, wanted - 1);
    }
    int[] leads =
        3 * decades <= wanted + 1
            ? new int[] {1, 2, 5}
            : 2 * decades <= wanted ? new int[] {1, 3} : new int[] {1};
    int every = (int) Math.ceil(decades / wanted);
    List<BigDecimal> values = new ArrayList<>();
    for (int power = (int) Math.floor(range.getLowerBound());
        power <= range.getUpperBound();
        power++) {
      for (int lead : leads) {
        double position = power + StrictMath.log10(lead);
        if (power % every == 0
            && position >= range.getLowerBound() - 1e-9
            && position <= range.getUpperBound() + 1e-9) {
          values.add(BigDecimal.valueOf(lead).scaleByPowerOfTen(power));
        }
      }
    }
    return values;
  }

  private static String power(BigDecimal value) {
    if (value.signum() == 0) {
      return "0";
    }
    int exponent = value.precision() - value.scale() - 1;
    String lead = value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString();
    StringBuilder text = new StringBuilder(lead.equals("1") ? "10" : lead + "×10");
    String.valueOf(exponent)
        .chars()
        .forEach(c -> text.append(c == '-' ? '⁻' : RAISED_DIGITS.charAt(c - '0')));
    return text.toString();
  }
}
