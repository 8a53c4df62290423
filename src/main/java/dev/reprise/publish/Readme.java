package dev.reprise.publish;

import dev.reprise.claims.ExhibitsFile;
import dev.reprise.claims.JudgedExhibit;
import dev.reprise.files.FileRoles;
import dev.reprise.files.Globs;
import dev.reprise.files.Sha256;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.Provenance;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The README of a replication package, with what the economics journals' data editors ask for. */
final class Readme {
  private static final String TEMPLATE = "package.md.ftl";

  private Readme() {}

  static String of(Release release, Map<String, Path> files, Manifest manifest)
      throws IOException, InterruptedException {
    Map<String, Object> model = new HashMap<>();
    model.put("title", text(release.pipeline().name()));
    model.put(
        "tolerance", BigDecimal.valueOf(manifest.tolerance()).stripTrailingZeros().toPlainString());
    model.put("data", data(release, files.keySet()));
    model.put("commandData", commandData(release, files.keySet()));
    model.put(
        "lacking",
        release.stages().stream()
            .flatMap(item -> item.lacks().orElse("").lines())
            .distinct()
            .map(Readme::text)
            .toList());
    model.put(
        "withheld",
        release.stages().stream()
            .filter(Release.Item::restricted)
            .map(item -> item.stage().id())
            .toList());
    model.put("exhibits", exhibits(release));
    model.put("seeds", seeds(release));
    model.put(
        "software",
        Software.of(release, manifest.version()).stream()
            .map(cells -> row(cells.get(0), cells.get(1)))
            .toList());
    model.put("reports", reports(files.keySet()));
    model.put("hardware", hardware());
    model.put(
        "seconds",
        Math.round(Math.ceil(release.stages().stream().mapToDouble(Release.Item::seconds).sum())));
    model.put("files", files.keySet().stream().map(Readme::text).toList());
    try {
      StringWriter out = new StringWriter();
      template(release.pipeline().folder()).process(model, out);
      return out.toString();
    } catch (ParseException e) {
      throw mistake(e.getLineNumber(), e.getEditorMessage(), e);
    } catch (TemplateException e) {
      throw mistake(
          e.getLineNumber(), e.getMessageWithoutStackTop().replaceFirst("(?s)\\s*----.*", ""), e);
    }
  }

  private static StageException mistake(int line, String message, Exception cause) {
    return new StageException("templates/" + TEMPLATE + ":" + line + ": " + message, cause);
  }

  private static Template template(Path project) throws IOException {
    Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);
    freemarker.setLocale(Locale.ROOT);
    freemarker.setDefaultEncoding("UTF-8");
    freemarker.setNumberFormat("computer");
    freemarker.setLogTemplateExceptions(false);
    freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    if (Files.exists(project.resolve("templates").resolve(TEMPLATE))) {
      freemarker.setDirectoryForTemplateLoading(project.resolve("templates").toFile());
    } else {
      freemarker.setClassForTemplateLoading(Readme.class, "/dev/reprise/report/templates");
    }
    return freemarker.getTemplate(TEMPLATE);
  }

  private static Collection<List<String>> data(Release release, Set<String> included) {
    Map<String, List<String>> rows = new TreeMap<>();
    for (Release.Item item : release.stages()) {
      for (Provenance.Raw raw : item.rawHashes()) {
        String status =
            included.contains("raw-data/" + raw.name()) ? "included" : "restricted, not included";
        rows.putIfAbsent(
            raw.name(), row(raw.name(), status, raw.source(), raw.terms(), raw.sha256()));
      }
    }
    return rows.values();
  }

  private static List<List<String>> exhibits(Release release) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Release.Item item : release.stages()) {
      Path file = item.files().get(item.stage().filesFolder() + "/" + ExhibitsFile.NAME);
      if (file == null || !item.stage().judgesClaims()) {
        continue;
      }
      for (JudgedExhibit exhibit : ExhibitsFile.read(file)) {
        Set<String> stages = new TreeSet<>();
        exhibit.claims().forEach(claim -> stages.addAll(claim.stages()));
        rows.add(
            row(item.stage().study(), exhibit.name(), exhibit.title(), String.join(", ", stages)));
      }
    }
    return rows;
  }

  private static List<List<String>> seeds(Release release) {
    List<List<String>> rows = new ArrayList<>();
    for (Release.Item item : release.stages()) {
      Map<String, Object> values = new TreeMap<>(item.stage().details());
      values.putAll(item.stage().params());
      values.putAll(item.stage().matrix());
      values.forEach(
          (name, value) -> {
            if (name.toLowerCase(Locale.ROOT).contains("seed")) {
              rows.add(row(item.stage().id(), name, value.toString()));
            }
          });
    }
    return rows;
  }

  /** The data files that commands list under {@code files}. */
  private static List<List<String>> commandData(Release release, Set<String> included)
      throws IOException {
    Map<Path, Set<String>> readers = new TreeMap<>();
    for (Release.Item item : release.stages()) {
      if (item.stage().seesOnlyFiles()) {
        item.stage().trackedFiles().stream()
            .filter(file -> FileRoles.isData(file) && !file.toString().endsWith(".ipynb"))
            .forEach(
                file ->
                    readers
                        .computeIfAbsent(file, unused -> new TreeSet<>())
                        .add(item.stage().id()));
      }
    }
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<Path, Set<String>> file : readers.entrySet()) {
      String name = Globs.relative(release.pipeline().folder(), file.getKey());
      String status = included.contains(name) ? "included" : "restricted, not included";
      rows.add(row(name, status, String.join(", ", file.getValue()), Sha256.of(file.getKey())));
    }
    return rows;
  }

  /** The front page, or else the first page of each report. */
  private static List<String> reports(Set<String> files) {
    String front = PackageFiles.resultPath("reports/index.html");
    return files.contains(front)
        ? List.of(front)
        : files.stream().filter(name -> name.matches("results/reports/[^/]+/index.html")).toList();
  }

  private static String hardware() {
    long memory =
        ((com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
            .getTotalMemorySize();
    return "%s on %s, with %d cores and %d GB of memory"
        .formatted(
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors(),
            Math.round(memory / 1e9));
  }

  private static List<String> row(String... cells) {
    return Stream.of(cells).map(Readme::text).toList();
  }

  /** A user's text, safe in a Markdown paragraph or table cell. */
  private static String text(String text) {
    return text.replaceAll("\\s+", " ")
        .replaceAll("[\\\\`*<>\\[\\]|&]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])", "\\\\$0");
  }
}
