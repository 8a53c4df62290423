package dev.reprise.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.DefaultIntervalXYDataset;

/** Draws one panel with JFreeChart. Labels are placed here and set in the document's own font. */
public final class Plotter {
  private static final double CHARACTER_WIDTH = 5;
  private static final double TICK_LENGTH = 3;
  private static final BasicStroke HAIRLINE = new BasicStroke(0.5f);
  private static final double BARS_FILL = 0.8;

  static {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final XYPlot plot = new XYPlot();
  private final List<Series> all;
  private final Ticks across;
  private final Ticks up;
  private final double barWidth;
  private final double base;

  private Plotter(Scale x, Scale y, List<Series> given, double width, double height) {
    List<Series> placed =
        given.stream()
            .map(s -> s.with(s.mark(), x.positions(s.x()), s.y(), s.low(), s.high()))
            .toList();
    all =
        Histograms.binned(placed, x).stream()
            .map(
                s ->
                    s.with(
                        s.mark(),
                        s.x(),
                        y.positions(s.y()),
                        y.positions(s.low()),
                        y.positions(s.high())))
            .sorted(Comparator.comparing(Series::mark))
            .toList();
    double[] barPlaces =
        ofMark(Series.Mark.BARS).stream().flatMapToDouble(s -> Arrays.stream(s.x())).toArray();
    barWidth = BARS_FILL * smallestGap(barPlaces);
    DoubleSummaryStatistics xs = extent(all.stream().map(Series::x));
    Arrays.stream(barPlaces)
        .filter(Double::isFinite)
        .forEach(at -> DoubleStream.of(at - barWidth / 2, at + barWidth / 2).forEach(xs));
    boolean hasBars = barPlaces.length > 0 || !ofMark(Series.Mark.HISTOGRAM).isEmpty();
    across = Ticks.of(x, xs, (int) Math.max(5, Math.min(10, width / 32)), false);
    up =
        Ticks.of(
            y,
            extent(all.stream().flatMap(s -> Stream.of(s.y(), s.low(), s.high()))),
            (int) Math.max(7, height / 26),
            hasBars);
    base = y.log() ? up.range().getLowerBound() : 0;
  }

  public static Drawing draw(Scale x, Scale y, List<Series> series, double width, double height) {
    return new Plotter(x, y, series, width, height).draw(width, height);
  }

  /** What stands for these marks in a legend. */
  public static Drawing swatch(List<Series> series) {
    double width = 20;
    double height = 8;
    Recorder surface = new Recorder(height);
    surface.translate(width / 2, height / 2);
    for (Series one : series.stream().sorted(Comparator.comparing(Series::mark)).toList()) {
      Series.Mark mark = one.mark();
      surface.setPaint(Recorder.colourOf(one.look(), Renderers.opacity(mark)));
      surface.setStroke(Renderers.stroke(mark, one.look()));
      switch (mark) {
        case POINTS -> surface.fill(Renderers.marker(one.look(), 2.4f));
        case LINE, RULE -> surface.draw(new Line2D.Double(-width / 2, 0, width / 2, 0));
        default -> surface.fill(new Rectangle2D.Double(-width / 2, -height / 2, width, height));
      }
      if (mark == Series.Mark.HISTOGRAM) {
        surface.setPaint(Recorder.colourOf(one.look(), 1));
        surface.setStroke(Renderers.stroke(Series.Mark.LINE, one.look()));
        surface.draw(new Line2D.Double(-width / 2, 1 - height / 2, width / 2, 1 - height / 2));
      }
    }
    return new Drawing(
        width, height, new Drawing.Box(0, 0, width, height), List.of(), surface.data, List.of());
  }

  private Drawing draw(double width, double height) {
    double left = 9 + CHARACTER_WIDTH * Math.max(3, up.longestLabel());
    double longest = CHARACTER_WIDTH * across.longestLabel();
    boolean slanted = (0.9 * longest + 2) * across.labels().size() > width - left - 12;
    double below = slanted ? 16 + 0.6 * longest : 16;
    left =
        Math.min(
            width / 2,
            slanted ? Math.max(left, 0.8 * longest - width / across.labels().size() / 2) : left);
    double total = Recorder.round(height + below - 16);
    Rectangle2D area =
        new Rectangle2D.Double(
            Recorder.round(left), 6, Recorder.round(width - left - 12), height - 22);

    plot.setDomainAxis(new GivenAxis(across));
    plot.setRangeAxis(new GivenAxis(up));
    plot.setInsets(RectangleInsets.ZERO_INSETS);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setFixedDomainAxisSpace(new AxisSpace());
    plot.setFixedRangeAxisSpace(new AxisSpace());
    plot.setBackgroundPaint(null);
    plot.setOutlineVisible(false);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(Recorder.GRID);
    plot.setRangeGridlineStroke(HAIRLINE);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    all.forEach(this::add);
    Recorder surface = new Recorder(total);
    plot.draw(surface, (Rectangle2D) area.clone(), null, null, null);

    List<Drawing.Label> labels = new ArrayList<>();
    for (int i = 0; i < across.labels().size(); i++) {
      double at =
          plot.getDomainAxis().valueToJava2D(across.positions().get(i), area, RectangleEdge.BOTTOM);
      labels.add(
          new Drawing.Label(
              across.labels().get(i),
              Recorder.round(at),
              area.getMaxY() + 5,
              slanted ? "slanted" : "below"));
    }
    for (int i = 0; i < up.labels().size(); i++) {
      double at =
          plot.getRangeAxis().valueToJava2D(up.positions().get(i), area, RectangleEdge.LEFT);
      labels.add(
          new Drawing.Label(
              up.labels().get(i), Recorder.round(area.getX() - 5), Recorder.round(at), "left"));
    }
    surface.frame.sort(Comparator.comparing(Drawing.Outline::colour));
    Drawing.Box box = new Drawing.Box(area.getX(), area.getY(), area.getWidth(), area.getHeight());
    return new Drawing(width, total, box, surface.frame, surface.data, labels);
  }

  private void add(Series series) {
    double[] x = series.x();
    XYItemRenderer renderer = Renderers.of(series, base);
    switch (series.mark()) {
      case RULE -> {
        double[] wide = {across.range().getLowerBound(), across.range().getUpperBound()};
        double[] tall = {up.range().getLowerBound(), up.range().getUpperBound()};
        Arrays.stream(x).forEach(at -> add(renderer, new double[] {at, at}, 0, tall, tall, tall));
        Arrays.stream(series.y())
            .mapToObj(at -> new double[] {at, at})
            .forEach(level -> add(renderer, wide, 0, level, level, level));
      }
      case BARS -> {
        List<Series> bars = ofMark(Series.Mark.BARS);
        // Series that never share a place need not make room for one another.
        boolean apart =
            bars.stream().flatMapToDouble(s -> Arrays.stream(s.x())).distinct().count()
                == bars.stream().mapToInt(s -> s.x().length).sum();
        double each = apart ? barWidth : barWidth / bars.size();
        double shift = apart ? 0 : (bars.indexOf(series) + 0.5) * each - barWidth / 2;
        add(
            renderer,
            Arrays.stream(x).map(at -> at + shift).toArray(),
            0.94 * each,
            series.y(),
            series.y(),
            series.y());
      }
      case HISTOGRAM -> add(renderer, x, smallestGap(x), series.y(), series.y(), series.y());
      case BAND -> add(renderer, x, 0, series.low(), series.low(), series.high());
      default -> {
        if (series.low().length > 0) {
          add(Renderers.errorBars(series), x, 0, series.y(), series.low(), series.high());
        }
        add(renderer, x, 0, series.y(), series.y(), series.y());
        if (series.mark() == Series.Mark.LINE) {
          addLoneValues(series);
        }
      }
    }
  }

  private void addLoneValues(Series line) {
    double[] x = line.x();
    double[] y = line.y();
    IntPredicate known = i -> i >= 0 && i < x.length && Double.isFinite(x[i] + y[i]);
    double[] lone = new double[x.length];
    Arrays.setAll(
        lone, i -> known.test(i) && !known.test(i - 1) && !known.test(i + 1) ? y[i] : Double.NaN);
    if (Arrays.stream(lone).anyMatch(Double::isFinite)) {
      add(Renderers.dots(line), x, 0, lone, lone, lone);
    }
  }

  /** A line keeps its missing values, which break it. */
  private void add(
      XYItemRenderer renderer, double[] x, double width, double[] y, double[] low, double[] high) {
    boolean breaks = y == low && y == high && width == 0;
    int[] rows =
        IntStream.range(0, x.length)
            .filter(i -> breaks || Double.isFinite(x[i] + y[i] + low[i] + high[i]))
            .toArray();
    double[][] values = new double[6][rows.length];
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      double[] item = {x[row], x[row] - width / 2, x[row] + width / 2, y[row], low[row], high[row]};
      for (int part = 0; part < item.length; part++) {
        values[part][i] = item[part];
      }
    }
    DefaultIntervalXYDataset dataset = new DefaultIntervalXYDataset();
    dataset.addSeries("series", values);
    int index = plot.getDatasetCount();
    plot.setDataset(index, dataset);
    plot.setRenderer(index, renderer);
  }

  private List<Series> ofMark(Series.Mark mark) {
    return all.stream().filter(series -> series.mark() == mark).toList();
  }

  private static DoubleSummaryStatistics extent(Stream<double[]> columns) {
    return columns.flatMapToDouble(Arrays::stream).filter(Double::isFinite).summaryStatistics();
  }

  private static double smallestGap(double[] places) {
    double[] sorted = Arrays.stream(places).filter(Double::isFinite).distinct().sorted().toArray();
    return IntStream.range(1, sorted.length)
        .mapToDouble(i -> sorted[i] - sorted[i - 1])
        .min()
        .orElse(1);
  }

  /** An axis whose ticks are given, since JFreeChart would choose them by measuring text. */
  private static final class GivenAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private final transient Ticks ticks;

    GivenAxis(Ticks ticks) {
      this.ticks = ticks;
      setRange(ticks.range());
      setTickLabelsVisible(false);
      setAxisLinePaint(Recorder.INK);
      setAxisLineStroke(HAIRLINE);
      setTickMarkPaint(Recorder.INK);
      setTickMarkStroke(HAIRLINE);
      setTickMarkOutsideLength((float) TICK_LENGTH);
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D surface, AxisState state, Rectangle2D area, RectangleEdge edge) {
      return ticks.positions().stream()
          .map(at -> new NumberTick(at, "", TextAnchor.CENTER, TextAnchor.CENTER, 0))
          .toList();
    }
  }
}
