package dev.reprise.report.chart;

/**
 * One run of data in one look. A missing value is NaN, and a category is its position from 0.
 *
 * @param bins for a histogram, whose observations are {@code x}
 */
public record Series(
    Mark mark, Look look, double[] x, double[] y, double[] low, double[] high, int bins) {
  /** How a series is drawn; its name is the layer's key in a figure's description. */
  public enum Mark {
    BAND,
    HISTOGRAM,
    BARS,
    RULE,
    LINE,
    POINTS
  }

  /** Each counts from 0 and starts again when the choices run out. */
  public record Look(int colour, int dash, int shape) {
    public static final int GREY = -1;
  }

  Series with(Mark newMark, double[] newX, double[] newY, double[] newLow, double[] newHigh) {
    return new Series(newMark, look, newX, newY, newLow, newHigh, bins);
  }
}
