package dev.reprise.table.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.table.Table;
import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlFunctionsTest {
  private static final Database DATABASE = Database.inMemory();

  @AfterAll
  static void close() {
    DATABASE.close();
  }

  /** The values are mpmath's, at 50 digits. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      normal_cdf(-37)                 | 5.7255712225245768e-300
      normal_cdf(-8.5)                | 9.4795348222033184e-18
      normal_cdf(-1.96)               | 0.024997895148220436
      normal_cdf(1e-09)               | 0.50000000039894228
      normal_cdf(5)                   | 0.99999971334842812
      normal_cdf('inf'::DOUBLE)       | 1
      normal_quantile(5e-324)         | -38.467405617144346
      normal_quantile(1e-300)         | -37.047096299361199
      normal_quantile(1e-20)          | -9.2623400897984076
      normal_quantile(0.0099)         | -2.330116397477281
      normal_quantile(0.4999999)      | -2.5066282747031065e-7
      normal_quantile(0.975)          | 1.9599639845400539
      normal_quantile(0.999999999999) | 7.0344869100478352
      t_cdf(-1e100, 1)                | 3.1830988618379067e-101
      t_cdf(-1e6, 2)                  | 4.9999999999925e-13
      t_cdf(-50, 30)                  | 9.3577088296113563e-31
      t_cdf(-2, 0.5)                  | 0.22275744509156562
      t_cdf(-1e-09, 10)               | 0.49999999961089162
      t_cdf(0.7, 3)                   | 0.73283650084761817
      t_cdf(2.5, 7.3)                 | 0.98017488266719976
      t_cdf(-30, 10000)               | 1.0221635237127853e-189
      t_cdf(-1.5, 190000)             | 0.06680803205519732
      t_cdf(-30, 210000)              | 1.2862048423427286e-197
      t_cdf(-8, 1000000000000)        | 6.2209605808397365e-16
      """)
  void keepsItsDigitsInTheTails(String expression, double expected) {
    assertThat(DATABASE.query("SELECT " + expression + " AS x").numbers("x")[0] / expected)
        .isCloseTo(1, within(expression.startsWith("t") ? 1e-10 : 1e-12));
  }

  @Test
  void aNullGivesNullAndABadArgumentSaysWhy() {
    Table table =
        DATABASE.query(
            "SELECT normal_cdf(x), normal_quantile(x), t_cdf(1, x) FROM (VALUES (NULL), (1)) v(x)");
    for (int column = 0; column < 3; column++) {
      assertThat(table.value(0, column)).isNull();
    }
    assertThat(table.value(1, 1)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> DATABASE.query("SELECT normal_quantile(95)"))
        .hasMessageContaining("probability from 0 to 1")
        .hasMessageNotContaining("java.");
    assertThatThrownBy(() -> DATABASE.query("SELECT t_cdf(1, 0)")).hasMessageContaining("freedom");
  }

  @Test
  void aUsersMacroOfTheSameNameWins(@TempDir Path folder) {
    TestProject project =
        new TestProject(folder)
            .pipeline(
                """
                stages:
                  own:
                    kind: sql
                    query: |
                      CREATE MACRO normal_cdf(x) AS 7;
                      CREATE TEMP MACRO T_CDF(x) AS 8;
                      SELECT normal_cdf(0) AS a, t_cdf(0) AS b, normal_quantile(0.5) AS c
                """);
    project.run().succeeded();
    assertThat(project.query("SELECT *, normal_cdf(0) AS d FROM own")).contains("7,8,0.0,0.5");
  }
}
