package dev.reprise.report.chart;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;

/** The look of each mark. Dashes and shapes repeat what colour says, for print. */
final class Renderers {
  private static final float BAND_OPACITY = 0.2f;

  private static final float[][] DASHES = {{}, {5, 2.5f}, {1.3f, 1.8f}, {6, 2, 1.3f, 2}, {9, 3}};
  private static final int CROWD = 150;

  private Renderers() {}

  static XYItemRenderer of(Series series, double base) {
    Series.Look look = series.look();
    XYItemRenderer renderer =
        switch (series.mark()) {
          case BAND -> band(look);
          case BARS, HISTOGRAM -> bars(base);
          case LINE, RULE -> line();
          case POINTS -> points(look, series.x().length);
        };
    renderer.setSeriesPaint(0, Recorder.colourOf(look, opacity(series.mark())));
    renderer.setSeriesStroke(0, stroke(series.mark(), look));
    return renderer;
  }

  static double opacity(Series.Mark mark) {
    return switch (mark) {
      case BAND -> BAND_OPACITY;
      case BARS -> 0.85;
      case HISTOGRAM -> 0.25;
      default -> 1;
    };
  }

  static BasicStroke stroke(Series.Mark mark, Series.Look look) {
    boolean isLine = mark == Series.Mark.LINE || mark == Series.Mark.RULE;
    float[] dash = DASHES[isLine ? look.dash() % DASHES.length : 0];
    return new BasicStroke(
        mark == Series.Mark.LINE ? 1.3f : 0.7f,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dash.length == 0 ? null : dash,
        0);
  }

  static Shape marker(Series.Look look, float radius) {
    return switch (look.shape() % 5) {
      case 0 -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
      case 1 -> new Rectangle2D.Double(-0.9 * radius, -0.9 * radius, 1.8 * radius, 1.8 * radius);
      case 2 -> ShapeUtils.createUpTriangle(1.15f * radius);
      case 3 -> ShapeUtils.createDiamond(1.25f * radius);
      default -> ShapeUtils.createDownTriangle(1.15f * radius);
    };
  }

  private static XYItemRenderer band(Series.Look look) {
    DeviationRenderer band = new DeviationRenderer(false, false);
    band.setSeriesFillPaint(0, Recorder.colourOf(look, 1));
    band.setAlpha(BAND_OPACITY);
    return band;
  }

  private static XYItemRenderer bars(double base) {
    XYBarRenderer bars = new XYBarRenderer();
    bars.setBarPainter(new StandardXYBarPainter());
    bars.setShadowVisible(false);
    bars.setDrawBarOutline(false);
    bars.setBase(base);
    return bars;
  }

  private static XYItemRenderer line() {
    XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
    line.setDrawSeriesLineAsPath(true);
    return line;
  }

  /** Marks the values of a line that have no neighbour to be joined to. */
  static XYItemRenderer dots(Series series) {
    XYItemRenderer dots = points(series.look(), Integer.MAX_VALUE);
    dots.setSeriesPaint(0, Recorder.colourOf(series.look(), 1));
    return dots;
  }

  private static XYItemRenderer points(Series.Look look, int count) {
    XYLineAndShapeRenderer points = new XYLineAndShapeRenderer(false, true);
    points.setSeriesShape(0, marker(look, count > CROWD ? 1.2f : 2.4f));
    points.setDrawOutlines(false);
    return points;
  }

  static XYItemRenderer errorBars(Series series) {
    XYErrorRenderer bars = new XYErrorRenderer();
    bars.setDrawXError(false);
    bars.setDefaultShapesVisible(false);
    bars.setErrorPaint(Recorder.colourOf(series.look(), 1));
    bars.setErrorStroke(stroke(series.mark(), series.look()));
    return bars;
  }
}
