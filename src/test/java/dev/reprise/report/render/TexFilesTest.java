package dev.reprise.report.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.report.Folders;
import dev.reprise.report.document.Article;
import dev.reprise.report.document.BodyElement;
import dev.reprise.report.document.Caption;
import dev.reprise.report.document.Figure;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Sheet;
import dev.reprise.stage.kind.Input;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TexFilesTest {
  private static Sheet table(String id) {
    return Sheet.absent(Caption.NONE, new Input.Absence(true, "")).withId(id);
  }

  private static BodyElement figure(String id) {
    return BodyElement.of(
        new Figure(
            table(id).caption(), 1, List.of(), List.of(), List.of(), List.of(), Optional.empty()));
  }

  @Test
  void eachFileIsWrittenBeforeTheStepAtWhichTheReportReadsIt(@TempDir Path folder)
      throws IOException {
    Rich none = Rich.EMPTY;
    List<BodyElement> body =
        List.of(
            figure("z"),
            BodyElement.of(table("")),
            BodyElement.of(table("y")),
            BodyElement.prose(none),
            figure("x"));
    Article article =
        new Article(
            none,
            none,
            none,
            none,
            body,
            List.of(table("a")),
            List.of(),
            List.of(),
            List.of(),
            Optional.empty(),
            List.of(),
            Map.of());
    Path files = folder.resolve("files");
    List<List<String>> written = new ArrayList<>();
    new TexFiles(article, Templates.of(List.of()), Folders.context(folder))
        .write(() -> written.add(namesIn(files)));

    List<String> read =
        Pattern.compile("\\\\reprisewait\\\\input\\{(.*?)}")
            .matcher(Files.readString(files.resolve("report.tex")))
            .results()
            .map(found -> found.group(1) + ".tex")
            .toList();
    assertThat(read)
        .containsExactly("figures/z.tex", "tables/y.tex", "figures/x.tex", "tables/a.tex");
    assertThat(written).hasSize(1 + read.size());
    assertThat(written.get(0)).contains("preamble.tex", "results.tex", "report.tex");
    for (int step = 1; step <= read.size(); step++) {
      assertThat(written.get(step)).contains(read.get(step - 1));
    }
  }

  private static List<String> namesIn(Path folder) {
    try {
      return Globs.filesUnder(folder).stream().map(file -> Globs.relative(folder, file)).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
