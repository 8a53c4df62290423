package dev.reprise.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Counts observations into bins that all the histograms of a panel share. */
final class Histograms {
  private Histograms() {}

  /**
   * Replaces each histogram's observations by bin centres and percentages, and adds its outline.
   */
  static List<Series> binned(List<Series> all, Scale scale) {
    DoubleSummaryStatistics seen =
        all.stream()
            .filter(series -> series.mark() == Series.Mark.HISTOGRAM)
            .flatMapToDouble(series -> Arrays.stream(series.x()))
            .filter(Double::isFinite)
            .summaryStatistics();
    double from = Double.isNaN(scale.min()) ? seen.getMin() : scale.position(scale.min());
    double to = Double.isNaN(scale.max()) ? seen.getMax() : scale.position(scale.max());
    List<Series> binned = new ArrayList<>();
    for (Series series : all) {
      if (series.mark() != Series.Mark.HISTOGRAM) {
        binned.add(series);
      } else if (seen.getCount() > 0) {
        binned.addAll(bin(series, from, to > from ? to : from + 1));
      }
    }
    return binned;
  }

  private static List<Series> bin(Series series, double from, double to) {
    int bins = series.bins();
    double width = (to - from) / bins;
    double[] observed = Arrays.stream(series.x()).filter(Double::isFinite).toArray();
    double[] percent = new double[bins];
    for (double value : observed) {
      if (value >= from && value <= to) {
        percent[Math.min(bins - 1, (int) ((value - from) / width))] += 100.0 / observed.length;
      }
    }
    double[] centres =
        IntStream.range(0, bins).mapToDouble(bin -> from + (bin + 0.5) * width).toArray();
    int corners = 2 * bins + 2;
    double[] stepX = IntStream.range(0, corners).mapToDouble(i -> from + width * (i / 2)).toArray();
    double[] stepY =
        IntStream.range(0, corners)
            .mapToDouble(i -> i == 0 || i == corners - 1 ? 0 : percent[(i - 1) / 2])
            .toArray();
    double[] none = {};
    return List.of(
        series.with(Series.Mark.HISTOGRAM, centres, percent, none, none),
        series.with(Series.Mark.LINE, stepX, stepY, none, none));
  }
}
