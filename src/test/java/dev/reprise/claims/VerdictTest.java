package dev.reprise.claims;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          24.55   | 24.554 | 0    |       | match
          24.55   | 24.556 | 0    |       | close
          24.55   | 25.77  | 0    |       | close
          24.55   | 25.78  | 0    |       | differs
          .10     | 0.104  | 0    |       | match
          .1      | 0.2    | 0    |       | close
          .10     | 0.2    | 0    |       | differs
          0.00    | -0.004 | 0    |       | match
          −1.83%  | 1.83   | 0    |       | differs
          (0.77)  | 0.77   | 0    |       | match
          $2,940  | 2940.4 | 0    |       | match
          5e-5    | 5.4e-5 | 0    |       | match
          4.65    | 4.25   | 0.2  |       | close
          4.65    | 4.25   | 0.19 |       | differs
          0.95    | 0.99   | 0    |       | close
          0.95    | 0.99   | 0.1  | 0.01  | differs
          0.95    | 0.954  | 0    | 0.001 | match
          4.65    | 4.25   | 0.1  | 1     | differs
          """)
  void oneRuleServesAll(String printed, double ours, double se, Double tolerance, String verdict) {
    OptionalDouble bound =
        tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance);
    assertThat(Verdict.of(Printed.parse(printed).orElseThrow(), ours, se, bound))
        .hasToString(verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.5.3", "1,5", "0,123", "10-20", "<5", "--1", "1 2", "."})
  void whatIsNotOneNumberIsNeverGuessedAt(String text) {
    assertThat(Printed.parse(text)).isEmpty();
  }

  @Property(seed = "1", tries = 500)
  void aValueMatchesItsOwnRoundingAndNotItsNeighbours(
      @ForAll int digits, @ForAll @IntRange(max = 3) int decimals) {
    BigDecimal ours = BigDecimal.valueOf(digits, 4);
    BigDecimal rounded = ours.setScale(decimals, RoundingMode.HALF_UP);
    Printed printed =
        Printed.parse(String.format(Locale.ROOT, "[%,." + decimals + "f]", rounded)).orElseThrow();
    assertThat(Verdict.of(printed, ours.doubleValue(), 0, OptionalDouble.empty()))
        .isEqualTo(Verdict.MATCH);
    assertThat(Verdict.of(printed, printed.value() + printed.unit(), 0, OptionalDouble.empty()))
        .isEqualTo(Verdict.CLOSE);
  }

  @Property(seed = "1", tries = 500)
  void noErrorMakesAStarredEstimateHoldAgainstZeroOrTheOtherSign(
      @ForAll @IntRange(min = 1, max = 999) int digits,
      @ForAll boolean negative,
      @ForAll @IntRange(max = 999) int ours,
      @ForAll @IntRange(max = 99) int se) {
    Printed printed =
        Printed.parse(BigDecimal.valueOf(negative ? -digits : digits, 2) + "**").orElseThrow();
    assertThat(Verdict.of(printed, (negative ? ours : -ours) / 1e4, se, OptionalDouble.empty()))
        .isEqualTo(Verdict.DIFFERS);
  }
}
