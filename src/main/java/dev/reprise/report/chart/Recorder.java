package dev.reprise.report.chart;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/**
 * A surface that keeps the outlines that JFreeChart draws. It takes no text and no pixels, so
 * neither a display nor the system's fonts can affect a figure.
 */
final class Recorder extends AbstractGraphics2D {
  /** A colour's red channel is its place here; templates choose what it looks like. */
  private static final List<String> COLOURS =
      List.of("grid", "ink", "grey", "c0", "c1", "c2", "c3", "c4", "c5", "c6");

  private static final int FIRST_SERIES = 3;
  static final Color GRID = new Color(0, 0, 0);
  static final Color INK = new Color(1, 0, 0);

  /** Half of the largest length that TeX can hold. */
  private static final double FARTHEST = 8000;

  private final double height;
  final List<Drawing.Outline> frame = new ArrayList<>();
  final List<Drawing.Outline> data = new ArrayList<>();

  Recorder(double height) {
    super(false);
    this.gc = new GraphicContext();
    this.height = height;
  }

  static Color colourOf(Series.Look look, double opacity) {
    int index = FIRST_SERIES + look.colour() % (COLOURS.size() - FIRST_SERIES);
    return new Color(index, 0, 0, (int) Math.round(255 * opacity));
  }

  @Override
  public void draw(Shape shape) {
    keep(shape, false);
  }

  @Override
  public void fill(Shape shape) {
    keep(shape, true);
  }

  private void keep(Shape shape, boolean filled) {
    StringBuilder svg = new StringBuilder();
    StringBuilder pgf = new StringBuilder();
    double[] points = new double[6];
    for (PathIterator path = shape.getPathIterator(getTransform()); !path.isDone(); path.next()) {
      switch (path.currentSegment(points)) {
        case PathIterator.SEG_MOVETO ->
            append(svg.append('M'), pgf.append("\\pgfpathqmoveto"), points, 1);
        case PathIterator.SEG_LINETO ->
            append(svg.append('L'), pgf.append("\\pgfpathqlineto"), points, 1);
        case PathIterator.SEG_CUBICTO ->
            append(svg.append('C'), pgf.append("\\pgfpathqcurveto"), points, 3);
        default -> append(svg.append('Z'), pgf.append("\\pgfpathclose"), points, 0);
      }
    }
    if (svg.isEmpty()) {
      return;
    }
    Color colour = (Color) getPaint();
    BasicStroke stroke = (BasicStroke) getStroke();
    float[] lengths =
        filled || stroke.getDashArray() == null ? new float[0] : stroke.getDashArray();
    List<Double> dash =
        IntStream.range(0, lengths.length).mapToObj(i -> round(lengths[i])).toList();
    double opacity =
        round(colour.getAlpha() / 255.0 * ((AlphaComposite) getComposite()).getAlpha());
    String name = COLOURS.get(colour.getRed());
    (colour.equals(GRID) || colour.equals(INK) ? frame : data)
        .add(
            new Drawing.Outline(
                svg.toString(),
                pgf.toString(),
                filled,
                name,
                opacity,
                round(stroke.getLineWidth()),
                dash));
  }

  private void append(StringBuilder svg, StringBuilder pgf, double[] points, int count) {
    for (int i = 0; i < count; i++) {
      double x = round(points[2 * i]);
      double y = round(points[2 * i + 1]);
      svg.append(i == 0 ? "" : " ").append(x).append(' ').append(y);
      pgf.append('{').append(x).append("pt}{").append(round(height - y)).append("pt}");
    }
    pgf.append("%\n");
  }

  static double round(double length) {
    return Math.round(100 * Math.max(-FARTHEST, Math.min(FARTHEST, length))) / 100.0;
  }

  /** Hints concern pixels. */
  @Override
  public void setRenderingHint(RenderingHints.Key key, @Nullable Object value) {}

  @Override
  public void dispose() {}

  @Override
  public Graphics create() {
    throw onlyOutlines();
  }

  @Override
  public void drawString(String text, float x, float y) {
    throw onlyOutlines();
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    throw onlyOutlines();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    throw onlyOutlines();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw onlyOutlines();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw onlyOutlines();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw onlyOutlines();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, int width, int tall, ImageObserver observer) {
    throw onlyOutlines();
  }

  @Override
  public void copyArea(int x, int y, int width, int tall, int dx, int dy) {
    throw onlyOutlines();
  }

  @Override
  public void setXORMode(Color colour) {
    throw onlyOutlines();
  }

  private static UnsupportedOperationException onlyOutlines() {
    return new UnsupportedOperationException("a figure is recorded as outlines only");
  }
}
