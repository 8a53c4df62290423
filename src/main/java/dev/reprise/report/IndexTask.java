package dev.reprise.report;

import dev.reprise.report.render.Katex;
import dev.reprise.report.render.Templates;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Input;
import dev.reprise.stage.kind.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes reports/index.html from what each study's report left. */
record IndexTask(String title, List<Path> templateFolders) implements Task {
  @Override
  public void run(Context context) throws IOException {
    List<StudySummary> studies = new ArrayList<>();
    Map<String, String> absent = new TreeMap<>();
    for (Input input : new TreeMap<>(context.inputs()).values()) {
      Path summary = input.files().get(StudySummary.FILE);
      if (summary != null) {
        studies.add(StudySummary.read(summary));
      }
      input.absence().ifPresent(absence -> absent.put(input.stage(), absence.reason()));
    }
    Map<String, Object> values =
        Map.of(
            "title",
            title,
            "studies",
            studies,
            "absent",
            absent,
            "overrides",
            context.provenance().overrides(),
            "katex",
            Katex.FOLDER);
    String page = Templates.of(templateFolders).fill("index.html", values);
    Files.writeString(context.outputFile("index.html"), page);
    Katex.copy(context);
  }
}
