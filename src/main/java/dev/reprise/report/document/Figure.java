package dev.reprise.report.document;

import dev.reprise.report.chart.Drawing;
import java.util.List;
import java.util.Optional;

/**
 * A figure as it is shown.
 *
 * @param legend shared by the panels; empty if each has its own
 * @param notes what is missing from it
 * @param sources links to the queries behind it
 * @param image the file of a picture that a command stage made, relative to the report
 * @param vector the PDF of which {@code image} is a likeness, if the command made one
 */
public record Figure(
    Caption caption,
    int columns,
    List<Panel> panels,
    List<Key> legend,
    List<Rich> notes,
    List<String> sources,
    Optional<String> image,
    Optional<String> vector) {

  public record Panel(Rich title, Rich across, Rich up, Drawing drawing, List<Key> legend) {
    /** Whether the upright title is likely to need a second line. */
    boolean upWraps() {
      return 4 * up.plain().length() > drawing.area().height();
    }

    String description() {
      return up.plain() + " against " + across.plain();
    }
  }

  /** One entry of a legend. */
  public record Key(Rich label, Drawing swatch) {}
}
