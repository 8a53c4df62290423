package dev.reprise.report;

import dev.reprise.files.Observed;
import dev.reprise.report.compose.Composer;
import dev.reprise.report.compose.Origins;
import dev.reprise.report.document.Article;
import dev.reprise.report.document.Figure;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import dev.reprise.report.render.CsvFile;
import dev.reprise.report.render.Katex;
import dev.reprise.report.render.Pdf;
import dev.reprise.report.render.StageGraph;
import dev.reprise.report.render.Templates;
import dev.reprise.report.render.XlsxFile;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Queries;
import dev.reprise.stage.kind.Sources;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.table.Table;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Writes one report in every format.
 *
 * @param folder under reports/
 * @param file the name of its Markdown file, whose content is {@code text}
 */
record ArticleTask(
    String study,
    String folder,
    String file,
    String text,
    List<Path> templateFolders,
    boolean hasIndex,
    boolean wantsPdf)
    implements Task {
  private static final String PDFLATEX = "pdflatex";
  private static final String INSTALLED = "installed";

  @Override
  public Sources locate(Surroundings surroundings) {
    boolean typesets = wantsPdf && Pdf.program(surroundings.observed()).isPresent();
    return new Sources(List.of(), Map.of(PDFLATEX, typesets ? INSTALLED : "absent"));
  }

  /** What pdflatex lacked may have been installed since, and no key can tell. */
  @Override
  public Optional<String> shortfall(Sources sources, Set<String> files) {
    return INSTALLED.equals(sources.facts().get(PDFLATEX)) && !files.contains(Pdf.FILE)
        ? Optional.of("pdflatex failed last time")
        : Optional.empty();
  }

  @Override
  public void run(Context context) throws IOException, InterruptedException {
    Origins origins = new Origins(context.provenance());
    Article article;
    try (Queries queries = new Queries(context)) {
      article = new Composer(context, queries, origins, study).compose(file, text, folder);
    }
    Templates templates = Templates.of(templateFolders);
    writeLatex(article, templates, context);
    Optional<Path> program = Pdf.program(Observed.unrecorded()).filter(unused -> wantsPdf);
    try (Pdf pdf = program.isPresent() ? new Pdf(program.get(), context) : null) {
      writeDownloads(article, context);
      Map<String, Object> history =
          Map.of(
              "article",
              article,
              "origins",
              origins.all(),
              "steps",
              context.provenance().steps(),
              "katex",
              Katex.FOLDER,
              "graph",
              StageGraph.of(context.provenance().steps(), study));
      write(context, Origins.PAGE, templates.fill("provenance.html", history));

      Katex.copy(context);
      String figure =
          article.headline().isEmpty()
              ? ""
              : templates.fill("headline.html", Map.of("figure", article.headline().get()));
      String conclusions =
          templates.fill("conclusions.html", Map.of("conclusions", article.conclusions())).strip();
      boolean hasPdf = pdf != null && pdf.finish();
      write(context, "index.html", page(article, templates, hasPdf));
      new StudySummary(
              folder,
              article.title(),
              article.paper(),
              article.notice(),
              new Rich(conclusions, "", ""),
              article.finding(),
              new Rich(figure, "", ""),
              article.tallies(),
              article.gaps(),
              hasPdf)
          .write(context.outputFile(StudySummary.FILE));
    }
  }

  private String page(Article article, Templates templates, boolean hasPdf) throws IOException {
    return templates.fill(
        "report.html",
        Map.of("article", article, "hasPdf", hasPdf, "hasIndex", hasIndex, "katex", Katex.FOLDER));
  }

  private static void writeLatex(Article article, Templates templates, Context context)
      throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    for (String name : List.of("preamble.tex", "results.tex", "report.tex")) {
      files.put(name, templates.fill(name, Map.of("article", article)));
    }
    for (Sheet table : article.tables()) {
      files.put(
          "tables/" + table.caption().id() + ".tex",
          templates.fill("table.tex", Map.of("table", table)));
    }
    for (Figure figure : article.figures()) {
      files.put(
          "figures/" + figure.caption().id() + ".tex",
          templates.fill("figure.tex", Map.of("figure", figure)));
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.write(
          context.outputFile(file.getKey()), file.getValue().getBytes(StandardCharsets.UTF_8));
    }
  }

  private static void writeDownloads(Article article, Context context) throws IOException {
    Map<String, Table> tables = new LinkedHashMap<>();
    article
        .tables()
        .forEach(sheet -> sheet.data().ifPresent(data -> tables.put(sheet.caption().id(), data)));
    for (Map.Entry<String, Table> table : tables.entrySet()) {
      write(context, "tables/" + table.getKey() + ".csv", CsvFile.of(table.getValue()));
    }
    if (!tables.isEmpty()) {
      context.writeOutput("tables.xlsx", XlsxFile.of(tables));
    }
  }

  private static void write(Context context, String name, String content) throws IOException {
    context.writeOutput(name, content.getBytes(StandardCharsets.UTF_8));
  }
}
