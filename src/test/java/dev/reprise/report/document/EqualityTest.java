package dev.reprise.report.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.report.chart.Drawing;
import dev.reprise.stage.kind.Provenance;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The records whose {@code equals} is written out. */
class EqualityTest {
  private static Figure.Key key(String label, String colour) {
    Drawing.Outline line = new Drawing.Outline("", "", false, colour, 1, 1, List.of());
    return new Figure.Key(
        Rich.text(label),
        new Drawing(1, 1, new Drawing.Box(0, 0, 1, 1), List.of(), List.of(line), List.of()));
  }

  @Test
  void everyPartCountsAndCopiesAgree() {
    Supplier<List<Object>> values =
        () ->
            List.of(
                new Rich("", "", ""),
                new Rich("x", "", ""),
                new Rich("", "x", ""),
                new Rich("", "", "x"),
                key("a", "c0"),
                key("b", "c0"),
                key("a", "c1"),
                new Provenance.Raw("", "", "", "", false),
                new Provenance.Raw("x", "", "", "", false),
                new Provenance.Raw("", "x", "", "", false),
                new Provenance.Raw("", "", "x", "", false),
                new Provenance.Raw("", "", "", "x", false),
                new Provenance.Raw("", "", "", "", true));
    assertThat(values.get())
        .doesNotHaveDuplicates()
        .isEqualTo(values.get())
        .hasSameHashCodeAs(values.get());
  }
}
