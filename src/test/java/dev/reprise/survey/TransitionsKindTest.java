package dev.reprise.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.testing.TestProject;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransitionsKindTest {
  /** From 1 to 2, b and c swap halves. From 2 to 3 only a and d remain, and stay. */
  private static final String PANEL =
      """
      stages:
        data:
          kind: sql
          query: |
            SELECT *, CASE id WHEN 'b' THEN 0.5 WHEN 'c' THEN 0.5 ELSE 1.5 END AS w FROM (VALUES
              ('a', 1, 1), ('b', 1, 2), ('c', 1, 3), ('d', 1, 4),
              ('a', 2, 2), ('c', 2, 4), ('b', 2, 6), ('d', 2, 8),
              ('a', 3, 1), ('b', 3, NULL), ('d', 3, 3)) v(id, t, x)
        chain: {kind: transitions, inputs: [data], unit: id, time: t, value: x, groups: 2}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      groups: 2                           | 0.75
      groups: 2, pairs: pooled            | 0.666666666667
      groups: 2, weight: w                | 0.875
      groups: 2, weight: w, pairs: pooled | 0.857142857143
      groups: 2, step: 2                  | 1
      """)
  void countsMovesBetweenHalves(String options, double stay, @TempDir Path folder) {
    TestProject project = new TestProject(folder).pipeline(PANEL.replace("groups: 2", options));
    project.run().succeeded();
    assertThat(project.table("chain").numbers("probability"))
        .containsExactly(new double[] {stay, 1 - stay, 1 - stay, stay}, within(1e-11));
  }

  @Test
  void levelsAreMediansOverEachPeriodsMean(@TempDir Path folder) {
    TestProject project = new TestProject(folder).pipeline(PANEL);
    project.run().succeeded();
    double low = (0.4 + 0.4 + 0.5) / 3;
    double high = (1.2 + 1.2 + 1.5) / 3;
    assertThat(project.table("chain").numbers("level"))
        .containsExactly(new double[] {low, low, high, high}, within(1e-12));
    assertThat(project.table("chain").integers("moves")).containsExactly(2, 1, 1, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ('c', 2, 4) | ('a', 2, 4)        | 2 row(s) with id a and t 2
      groups: 2   | groups: 2, step: 5 | Set 'step'
      groups: 2   | groups: 8          | starts in group 2 of 8
      """)
  void namesWhatIsWrong(String old, String replacement, String message, @TempDir Path folder) {
    assertThat(
            new TestProject(folder)
                .pipeline(PANEL)
                .edit("pipeline.yaml", old, replacement)
                .run()
                .reason("chain"))
        .contains(message);
  }
}
