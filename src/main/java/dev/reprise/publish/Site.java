package dev.reprise.publish;

import dev.reprise.stage.StageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The reports as a static site. */
public final class Site {
  /** Lists the site's files, so that the next publication replaces them and no others. */
  static final String LISTING = ".reprise-site";

  /** Without this, GitHub Pages would drop files whose names start with an underscore. */
  static final String NO_JEKYLL = ".nojekyll";

  private static final String REPORTS = "reports/";

  private Site() {}

  /** By path within the site. */
  static Map<String, Path> filesOf(Release release) {
    Map<String, Path> files = new TreeMap<>();
    for (Release.Item item : release.stages()) {
      item.files()
          .forEach(
              (path, file) -> {
                if (path.startsWith(REPORTS)) {
                  files.put(path.substring(REPORTS.length()), file);
                }
              });
    }
    if (files.isEmpty()) {
      throw new StageException(
          "The project has no report to publish. Add a stage of kind 'report'.");
    }
    return files;
  }

  /** Writes the site into a folder, whose other files stay. Returns the number of files. */
  public static int write(Release release, Path folder) throws IOException {
    Map<String, Path> files = filesOf(release);
    Path listing = folder.resolve(LISTING);
    Set<String> earlier =
        new TreeSet<>(Files.exists(listing) ? Files.readAllLines(listing) : List.of());
    earlier.removeIf(
        name -> name.isBlank() || !folder.resolve(name).normalize().startsWith(folder));
    for (String name : files.keySet()) {
      if (!earlier.contains(name) && Files.exists(folder.resolve(name))) {
        throw new StageException(
            folder.resolve(name)
                + " exists and is not from an earlier publication, so nothing was written. Move it, or choose another folder.");
      }
    }
    Files.createDirectories(folder);
    Set<String> both = new TreeSet<>(earlier);
    both.addAll(files.keySet());
    Files.write(listing, both);
    for (String name : both) {
      Path target = folder.resolve(name);
      Files.deleteIfExists(target);
      if (files.containsKey(name)) {
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Files.copy(files.get(name), target);
      }
    }
    Files.write(listing, files.keySet());
    if (!Files.exists(folder.resolve(NO_JEKYLL))) {
      Files.createFile(folder.resolve(NO_JEKYLL));
    }
    return files.size();
  }
}
