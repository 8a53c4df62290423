package dev.reprise.report.compose;

import dev.reprise.report.document.BodyElement;
import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Figure;
import dev.reprise.report.document.Sheet;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Queries;
import dev.reprise.text.Node;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The fenced blocks that make a numbered table or figure. A new one needs only its line here. */
final class Blocks {
  static final Map<String, Kind> BY_NAME =
      Map.ofEntries(
          Map.entry("table", table(Blocks::queryTable)),
          Map.entry("calibration", table(Blocks::calibration)),
          Map.entry("regressions", table(RegressionsBlock::sheet)),
          Map.entry("estimates", new Kind("Table", EstimatesBlock::make)),
          Map.entry("figure", figure(Blocks::drawing)));

  private Blocks() {}

  /** What a block may draw on. {@code study} is empty for a report of pipeline.yaml. */
  record Tools(
      Context context, Queries queries, Origins origins, Citations citations, String study) {}

  /** Makes something of a block's YAML, in which id, name, title and caption gave the caption. */
  interface Maker<T> {
    T make(Node block, Caption caption, Tools tools) throws IOException;
  }

  /** {@code noun} is the word before the block's number. */
  record Kind(String noun, Maker<List<BodyElement>> maker) {}

  private static Kind table(Maker<Sheet> maker) {
    return new Kind(
        "Table",
        (block, caption, tools) -> List.of(BodyElement.of(maker.make(block, caption, tools))));
  }

  private static Kind figure(Maker<Figure> maker) {
    return new Kind(
        "Figure",
        (block, caption, tools) -> List.of(BodyElement.of(maker.make(block, caption, tools))));
  }

  private static Sheet queryTable(Node block, Caption caption, Tools tools) throws IOException {
    if (block.find("file").isPresent()) {
      return FileTable.sheet(block, caption, tools);
    }
    return new QueryTable(tools.queries(), tools.origins(), tools.citations())
        .sheet(block, caption);
  }

  private static Sheet calibration(Node block, Caption caption, Tools tools) {
    return new CalibrationTable(tools.queries(), tools.origins(), tools.citations(), tools.study())
        .sheet(block, caption);
  }

  private static Figure drawing(Node block, Caption caption, Tools tools) throws IOException {
    return block.find("image").isPresent()
        ? Pictures.copy(block, caption, tools.context(), tools.origins(), tools.study())
        : new FigureBlock(block, tools.queries(), tools.origins(), tools.citations()).draw(caption);
  }
}
