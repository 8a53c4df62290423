package dev.reprise.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Globs;
import dev.reprise.table.Table;
import dev.reprise.table.sql.ParquetTables;
import dev.reprise.testing.Needs;
import dev.reprise.testing.TestProject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Plants a marker in restricted files, builds random projects on them, and searches all that leaves
 * the project: the package, the site and the shared cache. No stage lies about being an aggregate.
 */
class LeakPropertyTest {
  private static final long MARKER = 987654321;
  private static final String ROWS = "id,income\n1," + MARKER + "\n2,5\n";
  private static final int ROUTES = 12;
  private static final int PROJECTS = Integer.getInteger("leak.projects", ROUTES);
  private static final Pattern BASE64 = Pattern.compile("(?<=base64,)[A-Za-z0-9+/=]+");

  @TempDir Path folder;

  @Test
  void theMarkerNeverLeaves() throws IOException {
    Needs.shell();
    int packages = 0;
    for (int seed = 0; seed < PROJECTS; seed++) {
      Path home = folder.resolve("seed" + seed);
      TestProject project = new RandomProject(home, seed, false).build();
      packages += publish(project) ? 1 : 0;
      assertThat(leaks(home)).as("seed %d:%n%s", seed, project.read("pipeline.yaml")).isEmpty();
    }
    assertThat(packages).as("projects that gave a package").isGreaterThan(PROJECTS / 6);
  }

  @Test
  void theSearchFindsItOnceTheDataIsCalledPublic() throws IOException {
    Needs.shell();
    assertThat(publish(new RandomProject(folder, 0, true).build())).isTrue();
    assertThat(leaks(folder))
        .anyMatch(name -> name.endsWith("package.zip/results/hh.parquet"))
        .anyMatch(name -> name.contains("cache"));
  }

  private static boolean publish(TestProject project) {
    project.call("publish", "--to", "../out/site");
    return project.call("publish", "--archive", "../out/package.zip").exitCode() == 0;
  }

  private static final class RandomProject {
    private final Path home;
    private final int seed;
    private final SplittableRandom random;
    private final TestProject project;
    private final StringBuilder yaml = new StringBuilder("stages:\n");
    private final List<String> tables = new ArrayList<>(List.of("hh"));

    RandomProject(Path home, int seed, boolean isPublic) {
      this.home = home;
      this.seed = seed;
      random = new SplittableRandom(seed);
      project = new TestProject(home.resolve("project")).write("raw-data/hh.csv", ROWS);
      yaml.append("  hh: {kind: ingest, file: hh.csv, public: " + isPublic + "}\n");
    }

    TestProject build() throws IOException {
      project.pipeline(yaml.toString()).run().succeeded();
      addReader(seed % ROUTES);
      for (int i = random.nextInt(1, 4); i > 0; i--) {
        addStage("s" + i, tables.get(random.nextInt(tables.size())));
      }
      // A report that asks for restricted rows fails, and nothing is then published.
      String shown = tables.get(random.nextInt(tables.size()));
      String text =
          random.nextInt(4) == 0 ? "{{SELECT list(t)::VARCHAR FROM " + shown + " t}}" : "Text.";
      project.write("report.md", "---\ntitle: T\n---\n" + text + "\n");
      yaml.append("  report: {kind: report, text: report.md, pdf: false}\n");
      TestProject.Call run = project.pipeline(yaml.toString()).run("--cache", "../out/cache");
      assertThat(run.exitCode()).as(run.err()).isNotEqualTo(2);
      return project;
    }

    /** A command reaches the rows by one route. Some routes have rows that no stage ingests. */
    private void addReader(int route) throws IOException {
      String other = ROWS + "3," + random.nextInt(1000) + "\n";
      Path mine = project.write("code/run.sh", "true\n").path("code/mine.csv");
      String listed = "code";
      switch (route) {
        case 0 -> listed = "raw-data/hh.csv";
        case 1 -> Files.copy(project.path("raw-data/hh.csv"), mine);
        case 2 -> Files.createLink(mine, project.write("raw-data/b", other).path("raw-data/b"));
        case 3 -> Files.copy(project.path("derived/hh.parquet"), mine);
        case 4 -> Files.createSymbolicLink(mine, project.path("derived/hh.parquet"));
        case 5 -> project.write("code/.RData", other);
        case 6 -> {
          Files.writeString(mine, other);
          project.run("--data", "code").succeeded();
        }
        case 7 -> {
          Files.move(project.path("raw-data/hh.csv"), mine);
          project.write("raw-data/hh.csv", other).run().succeeded();
        }
        case 8 -> {
          Files.writeString(mine, other);
          Files.createSymbolicLink(project.path("raw-data/psid"), Path.of("../code/mine.csv"));
        }
        case 9 -> {
          new TestProject(home).write("secure/b.csv", other);
          Files.createSymbolicLink(project.path("raw-data/psid"), home.resolve("secure"));
          Path link = project.path("raw-data/psid/b.csv");
          for (int i = random.nextInt(3); i > 0; i--) {
            link = Files.createSymbolicLink(home.resolve("link" + i), link);
          }
          Files.createSymbolicLink(mine, link);
        }
        case 10 -> {
          project.write("code/out/older.csv", other);
          listed = "code, raw-data/hh.csv";
        }
        default -> listed = "derived/hh.parquet";
      }
      String gather = "find -L code raw-data derived -type f -exec cat {} + > all || true";
      yaml.append(
          "  reader: {kind: command, files: [%s], outputs: [code/out], run: '%s; mkdir -p code/out; %s all > code/out/all'}\n"
              .formatted(listed, gather, random.nextBoolean() ? "gzip -c" : "cat"));
    }

    private void addStage(String name, String input) {
      int shape = random.nextInt(5);
      String stage =
          switch (shape) {
            case 0 -> "kind: sql, inputs: {t: %s}, query: FROM t";
            case 1 ->
                "kind: sql, inputs: {t: %s}, query: SELECT count(*) AS k FROM t, aggregate: true";
            case 2 ->
                "kind: sql, params_from: %s, query: SELECT 1 AS " + name + ", aggregate: true";
            case 3 ->
                "kind: command, params_from: %s, run: echo ok > ok, outputs: [ok], aggregate: true";
            default ->
                "kind: command, inputs: [reader, %s], run: cp code/out/all again, outputs: [again]";
          };
      yaml.append("  " + name + ": {" + stage.formatted(input) + "}\n");
      if (shape <= 2) {
        tables.add(name);
      }
    }
  }

  private List<String> leaks(Path home) throws IOException {
    List<String> found = new ArrayList<>();
    for (Path file : Globs.filesUnder(home.resolve("out"))) {
      search(Globs.relative(home, file), Files.readAllBytes(file), found);
    }
    return found;
  }

  /** By content, since the cache's files have no telling names. */
  private void search(String name, byte[] bytes, List<String> found) throws IOException {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    String decoded = "";
    if (text.startsWith("PK\3\4")) {
      try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          search(name + "/" + entry.getName(), zip.readAllBytes(), found);
        }
      }
    } else if (text.startsWith("\u001f\u008b")) {
      search(name, new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes(), found);
    } else if (text.startsWith("PAR1") && text.endsWith("PAR1")) {
      decoded = cellsOf(Files.write(folder.resolve("decoded.parquet"), bytes));
    } else if (text.startsWith("%PDF")) {
      try (PDDocument pdf = Loader.loadPDF(bytes)) {
        decoded = new PDFTextStripper().getText(pdf);
      }
    }
    for (String data : BASE64.matcher(text).results().map(MatchResult::group).toList()) {
      search(name, Base64.getDecoder().decode(data), found);
    }
    String digits = (name + text + decoded).replace(",", "").replace(".", "").replace("{}", "");
    if (digits.contains(String.valueOf(MARKER))
        || text.contains(binary(MARKER))
        || text.contains(binary(Double.doubleToLongBits(MARKER)))) {
      found.add(name);
    }
  }

  private static String binary(long value) {
    byte[] bytes = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putLong(value).array();
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static String cellsOf(Path parquet) {
    Table table = ParquetTables.read(parquet);
    StringBuilder cells = new StringBuilder();
    for (int row = 0; row < table.rowCount(); row++) {
      for (int column = 0; column < table.columns().size(); column++) {
        cells.append(table.value(row, column)).append(' ');
      }
    }
    return cells.toString();
  }
}
