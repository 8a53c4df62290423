package dev.reprise.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlotterTest {
  private static final double[] NONE = {};
  private static final Scale LINEAR =
      new Scale(false, Double.NaN, Double.NaN, List.of(), Optional.empty());
  private static final Scale LOG =
      new Scale(true, Double.NaN, Double.NaN, List.of(), Optional.empty());

  private static Series series(Series.Mark mark, double[] x, double[] y) {
    return new Series(mark, new Series.Look(0, 0, 0), x, y, NONE, NONE, 2);
  }

  private static Drawing.Label label(Drawing drawing, String side, String text) {
    return drawing.labels().stream()
        .filter(label -> label.side().equals(side) && label.text().equals(text))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aPointLiesAtTheLabelsOfItsValuesAndAMissingOneBreaksTheLine() {
    Series line =
        series(
            Series.Mark.LINE,
            new double[] {1, 10, 30, 100, 1000},
            new double[] {0, 2, Double.NaN, 6, 10});
    Drawing drawing = Plotter.draw(LOG, LINEAR, List.of(line), 400, 225);
    assertThat(drawing.data().get(0).svg())
        .contains("L" + label(drawing, "below", "10").x() + " " + label(drawing, "left", "2").y())
        .contains("M" + label(drawing, "below", "100").x() + " " + label(drawing, "left", "6").y());
  }

  @Test
  void aValueOfALineWithoutNeighboursIsADot() {
    double[] x = {1, 2, 3, 4};
    Series joined = series(Series.Mark.LINE, x, new double[] {1, 2, 3, 4});
    Series broken = series(Series.Mark.LINE, x, new double[] {1, Double.NaN, 3, 4});
    assertThat(Plotter.draw(LINEAR, LINEAR, List.of(joined), 400, 225).data()).hasSize(1);
    assertThat(Plotter.draw(LINEAR, LINEAR, List.of(broken), 400, 225).data()).hasSize(2);
  }

  @Test
  void aHistogramGivesPercentOfAllObservationsEvenThoseOffItsAxis() {
    Scale cut = new Scale(false, 0, 2, List.of(), Optional.empty());
    List<Series> binned =
        Histograms.binned(
            List.of(series(Series.Mark.HISTOGRAM, new double[] {0, 0.5, 2, 9, Double.NaN}, NONE)),
            cut);
    assertThat(binned.get(0).x()).containsExactly(0.5, 1.5);
    assertThat(binned.get(0).y()).containsExactly(50, 25);
  }

  @Property(seed = "3", tries = 200)
  void anyRangeGetsDistinctLabelsInsideThePlot(
      @ForAll @IntRange(min = -12, max = 12) int size,
      @ForAll @IntRange(min = -6, max = 6) int spread,
      @ForAll @IntRange(min = 0, max = 99) int width,
      @ForAll boolean log,
      @ForAll Series.Mark mark) {
    double low = 3 * Math.pow(10, size);
    double[] values = {low, low * (1 + width * Math.pow(10, spread))};
    Series series = new Series(mark, new Series.Look(0, 0, 0), values, values, values, values, 5);
    Drawing drawing =
        Plotter.draw(log ? LOG : LINEAR, log ? LOG : LINEAR, List.of(series), 205, 155);
    List<Drawing.Label> left =
        drawing.labels().stream().filter(label -> label.side().equals("left")).toList();
    assertThat(left).hasSizeBetween(1, 10).extracting(Drawing.Label::text).doesNotHaveDuplicates();
    assertThat(left)
        .allSatisfy(
            label ->
                assertThat(label.y())
                    .isBetween(
                        drawing.area().y() - 0.1,
                        drawing.area().y() + drawing.area().height() + 0.1));
    assertThat(drawing.data()).isNotEmpty();
  }
}
