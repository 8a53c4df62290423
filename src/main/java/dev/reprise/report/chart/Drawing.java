package dev.reprise.report.chart;

import java.util.List;

/**
 * A finished picture, in points from its top left corner.
 *
 * @param area where the data lies, and is clipped
 * @param frame the grid and the axes, under the data
 */
public record Drawing(
    double width,
    double height,
    Box area,
    List<Outline> frame,
    List<Outline> data,
    List<Label> labels) {
  /** A rectangle. */
  public record Box(double x, double y, double width, double height) {}

  /**
   * A path, in the syntax of SVG and of PGF.
   *
   * @param colour "grid", "ink", "grey", or "c0" to "c6"
   * @param dash lengths of dashes and gaps; empty for a solid line
   */
  public record Outline(
      String svg,
      String pgf,
      boolean filled,
      String colour,
      double opacity,
      double width,
      List<Double> dash) {}

  /** The text of a tick. {@code side} is "left", "below" or "slanted". */
  public record Label(String text, double x, double y, String side) {}
}
