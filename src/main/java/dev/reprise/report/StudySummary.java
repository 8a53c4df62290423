package dev.reprise.report;

import dev.reprise.claims.Verdict;
import dev.reprise.report.document.Gap;
import dev.reprise.report.document.Rich;
import dev.reprise.report.document.Tally;
import dev.reprise.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/**
 * What the index shows of one report, which leaves it in its file summary.json.
 *
 * @param folder under reports/
 * @param conclusions the main claims; empty if there are none
 * @param figure the headline figure
 */
record StudySummary(
    String folder,
    Rich title,
    Rich paper,
    Rich notice,
    Rich conclusions,
    Rich finding,
    Rich figure,
    List<Tally> tallies,
    List<Gap> gaps,
    boolean hasPdf) {
  static final String FILE = "summary.json";

  void write(Path file) throws IOException {
    Map<String, Object> json = new TreeMap<>();
    json.putAll(
        Map.of(
            "folder",
            folder,
            "title",
            title.html(),
            "paper",
            paper.html(),
            "notice",
            notice.html()));
    json.putAll(Map.of("finding", finding.html(), "figure", figure.html(), "pdf", hasPdf));
    json.put("conclusions", conclusions.html());
    List<Object> counts = new ArrayList<>();
    for (Tally tally : tallies) {
      Map<String, Object> row = new TreeMap<>(Map.of("basis", tally.basis()));
      IntStream.range(0, tally.counts().size())
          .forEach(i -> row.put(Verdict.values()[i].toString(), tally.counts().get(i)));
      if (tally.uncounted() > 0) {
        row.put("no-evidence", tally.uncounted());
      }
      counts.add(row);
    }
    json.put("verdicts", counts);
    json.put(
        "gaps",
        gaps.stream()
            .map(gap -> new TreeMap<>(Map.of("reasons", gap.reasons(), "claims", gap.claims())))
            .toList());
    Files.writeString(file, Json.write(json) + "\n");
  }

  static StudySummary read(Path file) throws IOException {
    Json.Fields json = Json.read(Files.readString(file));
    List<Tally> tallies = new ArrayList<>();
    for (Json.Fields row : json.objects("verdicts")) {
      List<Integer> counts = new ArrayList<>();
      for (Verdict verdict : Verdict.values()) {
        counts.add((int) row.number(verdict.toString()));
      }
      tallies.add(
          new Tally(
              row.text("basis"),
              counts,
              row.has("no-evidence") ? (int) row.number("no-evidence") : 0));
    }
    List<Gap> gaps = new ArrayList<>();
    for (Json.Fields gap : json.objects("gaps")) {
      gaps.add(new Gap(gap.texts("reasons"), (int) gap.number("claims")));
    }
    return new StudySummary(
        json.text("folder"),
        moved(json, "title"),
        moved(json, "paper"),
        moved(json, "notice"),
        moved(json, "conclusions"),
        moved(json, "finding"),
        moved(json, "figure"),
        tallies,
        gaps,
        json.flag("pdf"));
  }

  /** The HTML with its relative links as they are from one folder up. */
  private static Rich moved(Json.Fields json, String name) throws IOException {
    String folder = Matcher.quoteReplacement(json.text("folder"));
    String html =
        json.text(name)
            .replace(" href=\"#", " href=\"index.html#")
            .replaceAll(" (href|src)=\"(?![A-Za-z]+:|/)", " $1=\"" + folder + "/");
    return new Rich(html, "", "");
  }
}
