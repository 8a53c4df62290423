package dev.reprise.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reprise.report.compose.Prose;
import dev.reprise.report.document.BodyElement;
import dev.reprise.report.document.Inlines;
import dev.reprise.report.document.NumberStyle;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Tex;
import dev.reprise.text.Node;
import dev.reprise.text.Place;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class TextTest {
  private static final Place PLACE = new Place("report.md", "", 1, 1);

  @Test
  void dollarsAreMathematicsOnlyWhereTheyCannotBeMoney() {
    for (String text :
        List.of(
            "$5 to $10",
            "$5-$10",
            "US$/CA$",
            "in $ and % of $",
            "$a%b$",
            "$a&b$",
            "$a{$",
            "$x_$",
            "{{unknown}}")) {
      assertThat(Inlines.label(text)).isEqualTo(Rich.text(text));
    }
    assertThat(Inlines.label("\\$x$ and $\\rho_{ys}$").tex()).isEqualTo("\\$x\\$ and $\\rho_{ys}$");
    assertThat(Inlines.label("$\\gamma \\le 2$").plain()).isEqualTo("γ ≤ 2");
  }

  @Property(seed = "1", tries = 300)
  void escapedTextHoldsNoSpecialCharacterOfTex(@ForAll @StringLength(max = 40) String text) {
    String left =
        Tex.escape(text)
            .replaceAll("\\\\ensuremath\\{(\\{}\\^)?[^{}]*}|\\\\[&%$#_{}]|\\\\[a-z]+", "");
    assertThat(left).doesNotContain("\\", "&", "%", "$", "#", "_", "^", "\n");
    assertThat(left.replace("{", "")).hasSameSizeAs(left.replace("}", ""));
  }

  @Property(seed = "2", tries = 500)
  void anyProseRendersWithNoTagOfItsOwn(
      @ForAll
          @StringLength(max = 60)
          @Chars({
            '$', '~', '`', '\\', '{', '}', '<', '>', 'q', '*', '|', '-', '\n', ' ', '[', ']', '(',
            ')', '#', '"'
          })
          String text) {
    for (BodyElement part : Prose.render(text, PLACE, (name, place) -> Rich.text(name))) {
      assertThat(part.text().html()).doesNotContain("<q", "\uE000");
    }
  }

  @Test
  void numbersAreRoundedAsAReaderExpects() {
    assertThat(
            DoubleStream.of(2003, 12345.6, 0.123456, -0.0, 1.5e-7, Double.POSITIVE_INFINITY)
                .mapToObj(NumberStyle::usual))
        .containsExactly("2003", "12,346", "0.1235", "0", "1.5e-07", "∞");
    assertThat(
            DoubleStream.of(1.005, -0.001)
                .mapToObj(NumberStyle.pattern(Node.scalar(PLACE, "0.00", "0.00"))))
        .containsExactly("1.01", "0.00");
    assertThat(NumberStyle.usualFor(new double[] {0.5, 12.3456}).apply(0.5)).isEqualTo("0.50");
    assertThat(Rich.number("-1.5e-07").html()).isEqualTo("−1.5×10<sup>−7</sup>");
    assertThatThrownBy(() -> NumberStyle.pattern(Node.scalar(PLACE, "%.2f", "%.2f")))
        .hasMessageContaining("not a number format");
  }

  @Test
  void aCommentInAnEquationEndsWithItsLine() {
    assertThat(Inlines.display("5\\% % a rate\n+ b").tex()).contains("{5\\%  + b}");
  }

  @Test
  void aCharacterReferenceCannotPassForMathematics() {
    BodyElement part = Prose.render("&#xE000;7&#xE001;", PLACE, (name, place) -> Rich.EMPTY).get(0);
    assertThat(part.text().plain()).contains("7");
  }
}
