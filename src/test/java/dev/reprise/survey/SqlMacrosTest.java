package dev.reprise.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.sql.Database;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlMacrosTest {
  private static final Database DATABASE = Database.inMemory();

  @BeforeAll
  static void create() {
    DATABASE.execute(SqlMacros.text());
    // The rows that count are those of -10, 20, 20 and 70 with equal weights.
    DATABASE.execute(
        "CREATE TABLE t AS FROM (VALUES (70, 1), (NULL, 5), (-10, 1), (20, 2), (5, 0), (9, NULL)) v(x, w)");
  }

  @AfterAll
  static void close() {
    DATABASE.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      weighted_mean(x, w)             | 25
      weighted_mean(x > 0, w)         | 0.75
      weighted_sd(x + 1e9, w) ^ 2     | 825
      weighted_quantile(x, w, 0)      | -10
      weighted_quantile(x, w, 0.25)   | -10
      weighted_quantile(x, w, 0.26)   | 20
      weighted_quantile(x, w, 1)      | 70
      weighted_median(x, w)           | 20
      lorenz(x, w, 0.25)              | -0.1
      lorenz_share(x, w, 0.875, 1)    | 0.35
      gini(x, w)                      | 0.6
      gini(x - 20, w)                 | 3
      bracket(20.6, [20.6, 36.5])     | 1
      bracket(37, [20.6, 36.5])       | 3
      deflate(120, 150, 100)          | 80
      sqrt_scale(4)                   | 2
      oecd_scale(2, 2)                | 2.7
      modified_oecd_scale(2, 2)       | 2.1
      modified_oecd_scale(0, 2)       | 1.3
      """)
  void givesTheAnswerWorkedOnPaper(String expression, double expected) {
    assertThat(column("SELECT " + expression + " AS a FROM t")[0])
        .isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      weighted_mean(x, -w)            | not negative
      gini(x, w - 1)                  | not negative
      weighted_median(x / x * w / w, 1) | NaN
      weighted_quantile(x, w, 90)     | fraction from 0 to 1
      lorenz_share(x, w, 1, 0.9)      | lower rank first
      weighted_ntile(x, w, 0)         | whole number of groups
      weighted_group(x, w, [20, 40])  | fraction from 0 to 1
      bracket(x, [3, 2])              | must increase
      deflate(x, 0, 1)                | positive prices
      sqrt_scale(0)                   | at least one person
      """)
  void refusesWhatHasNoMeaning(String expression, String message) {
    assertThatThrownBy(() -> column("SELECT " + expression + " AS a FROM t"))
        .hasMessageContaining(message);
  }

  @Test
  void isNullWithoutRowsOrWithoutATotal() {
    assertThat(
            column(
                "SELECT coalesce(weighted_mean(x, w), weighted_sd(x, w), weighted_median(x, w), gini(x, w), lorenz(x, w, 0.5)) AS a FROM t WHERE x = 5"))
        .containsExactly(Double.NaN);
    assertThat(
            column(
                "SELECT coalesce(gini(x - 25, w), lorenz(x, w, NULL), weighted_quantile(x, w, NULL)) AS a FROM t"))
        .containsExactly(Double.NaN);
  }

  @Test
  void aResultsAliasCanBeReused() {
    assertThat(
            column(
                "SELECT weighted_median(x, w) AS m, weighted_mean(x, w) AS n, n - m AS a FROM t"))
        .containsExactly(5);
  }

  @Test
  void roundingInWeightsMovesNoQuantileOrGroup() {
    String tenths = " FROM (SELECT range AS x, 0.1::DOUBLE AS w FROM range(1, 11))";
    assertThat(
            column(
                "SELECT weighted_quantile(x, w, k / 10) AS a"
                    + tenths
                    + ", range(1, 11) r(k) GROUP BY k ORDER BY k"))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    assertThat(column("SELECT weighted_ntile(x, w, 10) AS a" + tenths + " ORDER BY x"))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
  }

  @Test
  void norDoesItInALongSum() {
    int size = 300_000;
    double[][] tenths = new double[size][];
    Arrays.fill(tenths, new double[] {0.1});
    WeightedSample sample = new WeightedSample(Vectors.of(size, i -> i + 1), tenths, 1);
    for (double p : new double[] {0.25, 0.5, 0.75}) {
      assertThat(sample.quantile(p)).containsExactly(p * size);
    }
    assertThat(column("SELECT weighted_median(range + 1, 0.1) AS a FROM range(" + size + ")"))
        .containsExactly(size / 2.0);
  }

  @Test
  void largeGroupsTakeARankFromASubqueryOrFromTheGroup() {
    String rows =
        " AS a FROM (SELECT range % 2 AS g, range // 2 + 1 AS x FROM range(2000)) GROUP BY g ORDER BY g";
    assertThat(
            column(
                "SELECT weighted_quantile(x, 1, (SELECT 0.3)) + lorenz_share(x, 1, g, 1)" + rows))
        .containsExactly(301, 300);
  }

  @Test
  void equalValuesShareARankAndAGroupWithinEachPartition() {
    String rows =
        " AS a FROM (VALUES (1, 1), (1, 2), (1, 2), (1, 3), (1, NULL), (2, 0), (2, 9)) v(g, x) ORDER BY g, x";
    assertThat(column("SELECT weighted_rank(x, 1, within := g)" + rows))
        .containsExactly(0.25, 0.75, 0.75, 1, Double.NaN, 0.5, 1);
    assertThat(column("SELECT weighted_ntile(x, 1, 4, within := g)" + rows))
        .containsExactly(1, 2, 2, 4, Double.NaN, 1, 3);
    assertThat(column("SELECT weighted_group(x, 1, [0.5, 0.9], within := (g, 1))" + rows))
        .containsExactly(1, 1, 1, 2, Double.NaN, 1, 2);
  }

  /** Whole weights mean repeated rows, for which the textbook formulas need no weights. */
  @Test
  void macrosAndJavaAgreeWithBruteForceOnRandomSamples() {
    Random random = new Random(7);
    for (int size : new int[] {1, 2, 3, 4, 7, 8, 9, 31, 64, 300, 2100}) {
      double[] x = random.ints(size, -20, 200).sorted().asDoubleStream().toArray();
      double[] w = random.ints(size, 1, 4).asDoubleStream().toArray();
      double[] all =
          IntStream.range(0, size)
              .flatMap(i -> IntStream.generate(() -> i).limit((long) w[i]))
              .mapToDouble(i -> x[i])
              .toArray();
      double total = Arrays.stream(all).sum();
      double differences =
          Arrays.stream(all).map(a -> Arrays.stream(all).map(b -> Math.abs(a - b)).sum()).sum();
      int k = 1 + random.nextInt(all.length);
      double p = (double) k / all.length;
      double[] expected = {
        differences / (2 * all.length * total), all[k - 1], Arrays.stream(all, 0, k).sum() / total
      };

      Table.Builder rows = Table.builder(Column.number("x"), Column.number("w"));
      IntStream.range(0, size).forEach(i -> rows.row(x[size - 1 - i], w[size - 1 - i] / 7));
      DATABASE.load("s" + size, rows.build());
      assertThat(
              column(
                  "SELECT unnest([gini(x, w), weighted_quantile(x, w, "
                      + p
                      + "), lorenz(x, w, "
                      + p
                      + ")]) AS a FROM s"
                      + size))
          .containsExactly(expected, within(1e-10));
      WeightedSample sample =
          new WeightedSample(
              x,
              Arrays.stream(w)
                  .mapToObj(weight -> new double[] {0, weight / 7})
                  .toArray(double[][]::new),
              2);
      assertThat(
              new double[] {sample.gini()[1], sample.quantile(p)[1], sample.lorenzShare(0, p)[1]})
          .containsExactly(expected, within(1e-10));
      assertThat(sample.quantile(p)[0]).isNaN();
    }
  }

  private static double[] column(String sql) {
    return DATABASE.query(sql).numbersOrNaN("a");
  }
}
