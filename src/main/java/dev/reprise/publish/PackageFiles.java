package dev.reprise.publish;

import dev.reprise.files.Globs;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.RawFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Chooses the files of a replication package, and keeps restricted ones out. */
final class PackageFiles {
  static final String RESULTS = "results/";

  private PackageFiles() {}

  static String tablePath(String table) {
    return RESULTS + table.replace('.', '/') + ".parquet";
  }

  /** By path within the package. */
  static Map<String, Path> of(Release release) throws IOException {
    Set<Path> restricted = new HashSet<>();
    for (Release.Item item : release.stages()) {
      for (RawFile raw : item.rawFiles()) {
        if (!raw.isPublic()) {
          restricted.add(raw.path().toRealPath());
        }
      }
    }
    Path project = release.pipeline().folder();
    Map<String, Path> files = new TreeMap<>();
    for (Path source : sources(release)) {
      if (release.rawData().restricts(source)) {
        if (!source.startsWith(project.resolve("raw-data"))) {
          throw new StageException(
              source
                  + " is restricted data, and the package could not run without it. List it by a path in raw-data/, where it may be absent.");
        }
        continue;
      }
      if (!source.startsWith(project)) {
        throw new StageException(
            source
                + " lies outside the project, so the package could not run without it. Move it into the project.");
      }
      files.put(Globs.relative(project, source), source);
    }
    for (Release.Item item : release.stages()) {
      item.rawFiles().forEach(raw -> files.put("raw-data/" + raw.name(), raw.path()));
      if (!item.restricted()) {
        item.tables().forEach((name, file) -> files.put(tablePath(name), file));
        item.files()
            .forEach((path, file) -> files.put(RESULTS + path.replaceFirst("^derived/", ""), file));
      }
    }
    for (Map.Entry<String, Path> file : List.copyOf(files.entrySet())) {
      if (restricted.contains(file.getValue().toRealPath())) {
        files.remove(file.getKey());
      } else if (List.of(file.getKey().split("/")).contains("..") || file.getKey().contains("//")) {
        throw new StageException(
            file.getValue()
                + " lies outside the data folders, so the package has no place for it. Move it into raw-data/.");
      }
    }
    return files;
  }

  /** Every file that defines the pipeline or that a stage tracks. */
  static Set<Path> sources(Release release) throws IOException {
    Path project = release.pipeline().folder();
    Set<Path> sources = new TreeSet<>(release.pipeline().files());
    sources.addAll(Globs.find(project, "plugins/*.jar"));
    sources.addAll(Globs.find(project, "LICEN?E*"));
    sources.addAll(Globs.find(project, "raw-data/published/README*"));
    for (Release.Item item : release.stages()) {
      item.stage()
          .trackedTexts()
          .keySet()
          .forEach(name -> sources.add(project.resolve(name).normalize()));
      sources.addAll(item.stage().packagedFiles());
    }
    sources.removeIf(path -> !Files.isRegularFile(path));
    return sources;
  }
}
