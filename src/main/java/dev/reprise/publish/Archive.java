package dev.reprise.publish;

import dev.reprise.run.exec.Scratch;
import dev.reprise.stage.StageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes a replication package. */
public final class Archive {
  private static final long ENTRY_TIME = Instant.parse("2020-01-01T00:00:00Z").toEpochMilli();

  private Archive() {}

  /** Returns the number of files in it. {@code version} is Reprise's. */
  public static int write(Release release, Path zip, String version, Consumer<String> warn)
      throws IOException, InterruptedException {
    checkReplaceable(zip);
    Map<String, Path> files = PackageFiles.of(release, warn);
    try (Scratch scratch = Scratch.create()) {
      Manifest manifest = manifestOf(release, files.keySet(), version);
      files.put(
          Manifest.FILE, Files.writeString(scratch.folder().resolve("manifest"), manifest.text()));
      files.put(
          "README.md",
          Files.writeString(
              scratch.folder().resolve("readme"), Readme.of(release, files, manifest)));
      StringBuilder sums = new StringBuilder();
      for (Map.Entry<String, Path> file : files.entrySet()) {
        sums.append(Checksums.line(file.getKey(), file.getValue()));
      }
      files.put(Checksums.FILE, Files.writeString(scratch.folder().resolve("sums"), sums));
      Files.createDirectories(Objects.requireNonNull(zip.getParent()));
      Path partial = zip.resolveSibling("." + zip.getFileName() + ".partial");
      try {
        pack(files, partial);
        Files.move(partial, zip, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    }
    return files.size();
  }

  private static void checkReplaceable(Path zip) {
    boolean isPackage;
    try (ZipFile old = new ZipFile(zip.toFile())) {
      isPackage = old.getEntry(Manifest.FILE) != null;
    } catch (IOException e) {
      isPackage = false;
    }
    if (Files.exists(zip) && !isPackage) {
      throw new StageException(
          zip
              + " exists and is not an earlier package, so nothing was written. Choose another name.");
    }
  }

  private static Manifest manifestOf(Release release, Set<String> files, String version) {
    List<String> computed = new ArrayList<>();
    List<String> tables = new ArrayList<>();
    for (Release.Item item : release.stages()) {
      if (item.lacks().isEmpty()) {
        computed.add(item.stage().id());
      }
      item.tables().keySet().stream()
          .filter(name -> files.contains(PackageFiles.tablePath(name)))
          .forEach(tables::add);
    }
    List<String> sources =
        files.stream().filter(name -> !name.startsWith(PackageFiles.RESULTS)).toList();
    return new Manifest(version, Manifest.TOLERANCE, sources, computed, tables);
  }

  /** The JDK's own writer cannot keep a script executable. */
  private static void pack(Map<String, Path> files, Path zip) throws IOException {
    try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
      for (Map.Entry<String, Path> file : files.entrySet()) {
        ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
        entry.setTime(ENTRY_TIME);
        entry.setUnixMode(Files.isExecutable(file.getValue()) ? 0100755 : 0100644);
        out.putArchiveEntry(entry);
        Files.copy(file.getValue(), out);
        out.closeArchiveEntry();
      }
    }
  }
}
