package dev.reprise.model.portfolio;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages show them. */
final class Numbers {
  private Numbers() {}

  static String brief(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(5))
            .stripTrailingZeros()
            .toString()
            .replace("E", "e")
        : String.valueOf(value);
  }
}
