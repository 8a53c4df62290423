package dev.reprise.numerics;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * x to one fixed exponent, for the inner loops of solvers. It is several times as fast as a general
 * power, and gives the same bits on every processor.
 *
 * <p>With x = 2^n m (1 + d), where m is the nearest of 1,024 values between 1 and 2, the powers of
 * 2^n and of m come from tables, and that of 1 + d from the binomial series. The relative error is
 * under 1e-14.
 */
public final class Power {
  private static final int BITS = 10;
  private static final int MOST_DOUBLINGS = 48;

  /** Beyond this, five terms of the series are too few, or the tables overflow. */
  private static final double LARGEST_EXPONENT = 20;

  private static final double[] RECIPROCALS = new double[1 << BITS];

  static {
    Arrays.setAll(RECIPROCALS, i -> 1 / middle(i));
  }

  private final double exponent;
  private final double[] ofTwos;
  private final double[] ofMiddles = new double[1 << BITS];
  private final double second;
  private final double third;
  private final double fourth;
  private final double fifth;

  /** Filling the tables costs as much as a thousand general powers, so share the instance. */
  public Power(double exponent) {
    this.exponent = exponent;
    ofTwos = new double[Math.abs(exponent) <= LARGEST_EXPONENT ? 2 * MOST_DOUBLINGS : 0];
    Arrays.setAll(ofTwos, n -> FastMath.pow(Math.scalb(1.0, n - MOST_DOUBLINGS), exponent));
    Arrays.setAll(ofMiddles, i -> FastMath.pow(middle(i), exponent));
    second = exponent * (exponent - 1) / 2;
    third = second * (exponent - 2) / 3;
    fourth = third * (exponent - 3) / 4;
    fifth = fourth * (exponent - 4) / 5;
  }

  private static double middle(int i) {
    return 1 + (i + 0.5) / (1 << BITS);
  }

  public double of(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int n = (int) (bits >> 52) - Double.MAX_EXPONENT + MOST_DOUBLINGS;
    if (n < 0 || n >= ofTwos.length) {
      return FastMath.pow(x, exponent);
    }
    int i = (int) (bits >> (52 - BITS)) & ((1 << BITS) - 1);
    long beyondMiddle = (bits & ((1L << (52 - BITS)) - 1)) - (1L << (51 - BITS));
    double d = beyondMiddle * 0x1p-52 * RECIPROCALS[i];
    double series = 1 + d * (exponent + d * (second + d * (third + d * (fourth + d * fifth))));
    return ofTwos[n] * ofMiddles[i] * series;
  }
}
