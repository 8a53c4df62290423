package dev.reprise.outputs;

import java.math.BigDecimal;

/**
 * One number in a text.
 *
 * @param text as it is written, with its marks
 * @param value with as many digits as were written
 * @param marks what qualifies it: a leading {@code <} or {@code >}, a percent sign and stars
 */
public record Numeral(String text, BigDecimal value, String marks) {
  public boolean isStarred() {
    return marks.contains("*");
  }

  /** Whether it is written as a whole number, and is too short to end in rounding error. */
  boolean isCount() {
    return value.scale() == 0 && value.precision() <= 10;
  }

  public boolean sameAs(Numeral other) {
    return value.compareTo(other.value) == 0 && marks.equals(other.marks);
  }

  /** Whether the two have the same marks, and a gap of at most this share of the larger. */
  public boolean isWithin(double share, Numeral other) {
    BigDecimal size = value.abs().max(other.value.abs());
    return marks.equals(other.marks)
        && value.subtract(other.value).abs().compareTo(size.multiply(BigDecimal.valueOf(share)))
            <= 0;
  }
}
