package dev.reprise.numerics.search;

import java.util.Arrays;

/**
 * The moments at one point.
 *
 * @param point each unknown as a share of its range, from 0 to 1
 * @param moments not finite where the model failed
 */
@SuppressWarnings("ArrayRecordComponent")
public record Trial(double[] point, double[] moments) {
  public boolean failed() {
    return !Arrays.stream(moments).allMatch(Double::isFinite);
  }
}
