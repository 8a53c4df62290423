package dev.reprise.report.render;

import dev.reprise.report.document.Article;
import dev.reprise.report.document.BodyElement;
import dev.reprise.report.document.Figure;
import dev.reprise.report.document.Sheet;
import dev.reprise.stage.kind.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** Writes a report's LaTeX files, in the order in which report.tex reads them. */
public record TexFiles(Article article, Templates templates, Context context) {
  /** Calls {@code ready} once report.tex can be begun, and again after each table and figure. */
  public void write(Runnable ready) throws IOException {
    for (String name : List.of("preamble.tex", "results.tex", "report.tex")) {
      write(name, name, Map.of("article", article));
    }
    ready.run();
    for (BodyElement part : article.exhibits()) {
      if (part.table().isPresent()) {
        Sheet table = part.table().get();
        write("tables/" + table.caption().id() + ".tex", "table.tex", Map.of("table", table));
      } else {
        Figure figure = part.figure().orElseThrow();
        write("figures/" + figure.caption().id() + ".tex", "figure.tex", Map.of("figure", figure));
      }
      ready.run();
    }
  }

  private void write(String name, String template, Map<String, ?> values) throws IOException {
    byte[] content = templates.fill(template, values).getBytes(StandardCharsets.UTF_8);
    Files.write(context.outputFile(name), content);
  }
}
