package dev.reprise.publish;

import dev.reprise.files.Clutter;
import dev.reprise.files.FileRoles;
import dev.reprise.files.Globs;
import dev.reprise.files.Sha256;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.RawFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Chooses the files of a replication package, and keeps restricted ones out. */
final class PackageFiles {
  static final String RESULTS = "results/";

  private final Release release;
  private final Path project;
  private final Consumer<String> warn;
  private final Map<String, Path> files = new TreeMap<>();

  private PackageFiles(Release release, Consumer<String> warn) {
    this.release = release;
    this.project = release.pipeline().folder();
    this.warn = warn;
  }

  static String tablePath(String table) {
    return RESULTS + table.replace('.', '/') + ".parquet";
  }

  /** Where a package holds what lies at this path under derived/ or reports/. */
  static String resultPath(String path) {
    return RESULTS + path.replaceFirst("^derived/", "");
  }

  /** By path within the package. */
  static Map<String, Path> of(Release release, Consumer<String> warn) throws IOException {
    PackageFiles chosen = new PackageFiles(release, warn);
    chosen.addSources();
    chosen.addOldOutputs();
    chosen.nameData();
    chosen.addRawFiles();
    chosen.addResults();
    return chosen.files;
  }

  /** Every file that defines the pipeline or that a stage tracks. */
  private void addSources() throws IOException {
    Set<Path> sources = new TreeSet<>(release.pipeline().files());
    sources.addAll(Globs.find(project, "plugins/*.jar"));
    sources.addAll(Globs.find(project, "LICEN?E*"));
    sources.addAll(Globs.find(project, "raw-data/published/README*"));
    for (Release.Item item : release.stages()) {
      item.stage()
          .trackedTexts()
          .keySet()
          .forEach(name -> sources.add(project.resolve(name).normalize()));
      sources.addAll(item.stage().trackedFiles());
    }
    sources.removeIf(path -> !path.toFile().isFile());
    for (Path source : sources) {
      Optional<String> restricted = release.restricted().reason(source);
      if (restricted.isEmpty()) {
        add(source);
      } else if (!release.restricted().isInRawData(source)) {
        throw release
            .restricted()
            .refusal(
                source,
                restricted.get(),
                "the package could not run without it, unless you list it by a path in raw-data/");
      }
    }
  }

  private void add(Path source) {
    if (!source.startsWith(project)) {
      throw new StageException(
          source
              + " lies outside the project, so the package could not run without it. Move it into the project.");
    }
    files.put(Globs.relative(project, source), source);
  }

  /** What lies in the project where a command writes, which is as restricted as what it writes. */
  private void addOldOutputs() throws IOException {
    Path reports = project.resolve("reports");
    for (Release.Item item : release.stages()) {
      // Without its data, nothing shows that it is not.
      boolean restricted =
          item.restricted() || (item.lacks().isPresent() && !item.stage().isAggregate());
      for (Path file : item.stage().packagedFiles()) {
        if (files.containsKey(Globs.relative(project, file))
            || release.restricted().isInRawData(file)
            || !file.toFile().isFile()) {
          continue;
        }
        boolean isReport =
            reports.toFile().exists() && file.toRealPath().startsWith(reports.toRealPath());
        if (isReport || (!restricted && release.restricted().reason(file).isEmpty())) {
          add(file);
        } else {
          warn.accept(
              Globs.relative(project, file)
                  + " is left out of the package, since it may hold restricted data that "
                  + item.stage().id()
                  + " once wrote.");
        }
      }
    }
  }

  private void nameData() throws IOException {
    Set<String> names = new TreeSet<>();
    for (Release.Item item : release.stages()) {
      if (!item.stage().withholdsRestrictedRows()) {
        item.stage().packagedFiles().stream()
            .filter(file -> FileRoles.isData(file) && !file.startsWith(project.resolve("raw-data")))
            .forEach(file -> names.add(Globs.relative(project, file)));
      }
    }
    names.retainAll(files.keySet());
    if (!names.isEmpty()) {
      warn.accept(
          "these files may hold data, and go into the package as source code. Move any that is restricted into raw-data/:\n  "
              + String.join("\n  ", names));
    }
  }

  private void addRawFiles() throws IOException {
    Set<String> restricted = new HashSet<>();
    for (Release.Item item : release.stages()) {
      item.rawHashes().stream()
          .filter(raw -> !raw.isPublic())
          .forEach(raw -> restricted.add(raw.sha256()));
    }
    for (Release.Item item : release.stages()) {
      for (RawFile raw : item.rawFiles().stream().filter(RawFile::isPublic).toList()) {
        if (!restricted.isEmpty() && restricted.contains(Sha256.of(raw.path()))) {
          warn.accept(
              "%s says that %s is public, but another stage reads the same content as restricted. The file is left out, and the table of %1$s is published."
                  .formatted(item.stage().id(), raw.name()));
        } else if (List.of(raw.name().split("/")).contains("..") || raw.name().startsWith("/")) {
          throw new StageException(
              raw.path()
                  + " lies outside the data folders, so the package has no place for it. Move it into raw-data/.");
        } else {
          files.put("raw-data/" + raw.name(), raw.path());
        }
      }
    }
  }

  private void addResults() throws IOException {
    for (Release.Item item : release.stages()) {
      if (!item.restricted()) {
        item.tables().forEach((name, file) -> files.put(tablePath(name), file));
        item.files().forEach((path, file) -> addResult(item, path, file));
      }
      if (item.sumsUpRestricted()) {
        nameCopies(item);
      }
    }
  }

  /** R and Octave may save their whole workspace beside the tables, unasked. */
  private void addResult(Release.Item item, String path, Path file) {
    if (item.sumsUpRestricted() && Clutter.mayHoldData(path)) {
      warn.accept(
          path
              + " is left out of the package, since a program's own files may hold the restricted data that it read.");
    } else {
      files.put(resultPath(path), file);
    }
  }

  private void nameCopies(Release.Item item) throws IOException {
    for (Map.Entry<String, Path> file : item.files().entrySet()) {
      if (release.restricted().isRawFile(file.getValue(), Sha256.of(file.getValue()))) {
        warn.accept(
            "%s is a copy of a restricted raw file, and is published because %s says 'aggregate: true'."
                .formatted(file.getKey(), item.stage().id()));
      }
    }
  }
}
