package dev.reprise.adopt;

import dev.reprise.files.Globs;
import dev.reprise.text.DefinitionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Copies a folder or unpacks a zip. The copy holds no links, so nothing leads back out of it. */
final class PackageCopy {
  static final int MOST_GIGABYTES = 4;
  static final int MOST_ENTRIES = 200_000;
  private static final String UNPACK = " If you trust it, unpack it yourself and adopt the folder.";

  /** What was left out, and other remarks, as sentences. */
  final List<String> notes = new ArrayList<>();

  /** The one folder that held all of a zip's files, with its slash; or empty. */
  String unwrapped = "";

  private final Path source;
  private final Path target;
  private final Set<Path> enclosing = new HashSet<>();

  private PackageCopy(Path source, Path target) {
    this.source = source;
    this.target = target;
  }

  static PackageCopy make(Path source, Path target) throws IOException {
    PackageCopy copy = new PackageCopy(source, target);
    Files.createDirectories(target);
    if (Files.isDirectory(source)) {
      copy.copy(source, source.toRealPath());
    } else {
      copy.unpack();
    }
    return copy;
  }

  private void copy(Path folder, Path realRoot) throws IOException {
    enclosing.add(folder.toRealPath());
    List<Path> children;
    try (Stream<Path> listed = Files.list(folder)) {
      children = listed.filter(child -> !child.endsWith(".git")).sorted().toList();
    }
    for (Path child : children) {
      Path copy = target.resolve(source.relativize(child));
      if (!Files.exists(child)
          || !child.toRealPath().startsWith(realRoot)
          || enclosing.contains(child.toRealPath())) {
        leaveOutLink(Globs.relative(source, child));
      } else if (Files.isDirectory(child)) {
        Files.createDirectory(copy);
        copy(child, realRoot);
      } else if (Files.isRegularFile(child)) {
        Files.copy(child, copy, StandardCopyOption.COPY_ATTRIBUTES);
        copy.toFile().setWritable(true);
      }
    }
    enclosing.remove(folder.toRealPath());
  }

  private void leaveOutLink(String name) {
    notes.add(
        name
            + " is a link that was not followed. If the programs need it, copy its target to that place.");
  }

  private void unpack() throws IOException {
    try (ZipFile zip = open()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      check(entries, zip);
      entries.removeIf(
          entry ->
              nameOf(entry).isEmpty()
                  || nameOf(entry).matches("(?s)(.*/)?(__MACOSX|\\.git)(/.*)?|\\.DS_Store"));
      List<String> tops =
          entries.stream()
              .map(entry -> nameOf(entry).replaceFirst("(?s)(?<=/).*", ""))
              .distinct()
              .toList();
      unwrapped = tops.size() == 1 && tops.get(0).endsWith("/") ? tops.get(0) : "";
      for (ZipArchiveEntry entry : entries) {
        try {
          unpack(zip, entry, nameOf(entry).substring(unwrapped.length()));
        } catch (FileAlreadyExistsException | InvalidPathException e) {
          throw refusal(
              "its entry '"
                  + entry.getName()
                  + "' is there twice, or is no valid name here."
                  + UNPACK);
        }
      }
    }
  }

  private ZipFile open() {
    try {
      return ZipFile.builder().setPath(source).get();
    } catch (IOException | IllegalArgumentException e) {
      throw refusal(
          "it is neither a folder nor a complete zip file. Download it again, or unpack it and adopt the folder.");
    }
  }

  private static String nameOf(ZipArchiveEntry entry) {
    return entry.getName().replace('\\', '/').replaceFirst("^(\\./+)+", "");
  }

  /** All of it before anything is written. */
  private void check(List<ZipArchiveEntry> entries, ZipFile zip) throws IOException {
    double bytes = entries.stream().mapToDouble(entry -> Math.max(0, entry.getSize())).sum();
    if (bytes > (long) MOST_GIGABYTES << 30 || entries.size() > MOST_ENTRIES) {
      throw refusal(
          "it unpacks past the limit of " + MOST_GIGABYTES + " GB and 200,000 files." + UNPACK);
    }
    for (ZipArchiveEntry entry : entries) {
      String name = nameOf(entry);
      if (!zip.canReadEntryData(entry)) {
        throw refusal("it is locked by a password, or packed in an unusual way." + UNPACK);
      }
      if (leaves(name)
          || List.of(name.split("/")).contains("..")
          || (entry.isUnixSymlink() && linksOutside(entry, zip))) {
        throw refusal(
            "its entry '"
                + entry.getName()
                + "' leads outside the package's folder. Ask the authors for a zip without it.");
      }
    }
  }

  private static boolean linksOutside(ZipArchiveEntry entry, ZipFile zip) throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      String link = new String(in.readNBytes(4096), StandardCharsets.UTF_8).replace('\\', '/');
      return link.startsWith("/")
          || leaves("./" + PackageFolder.folderOf(nameOf(entry)) + "/" + link);
    }
  }

  private static boolean leaves(String path) {
    int depth = 0;
    for (String part : path.split("/")) {
      depth += part.equals("..") ? -1 : part.isEmpty() || part.equals(".") ? 0 : 1;
      if (depth < 0) {
        return true;
      }
    }
    return path.matches("(?s)(/|[A-Za-z]:).*");
  }

  private void unpack(ZipFile zip, ZipArchiveEntry entry, String name) throws IOException {
    Path file = target.resolve(name.replaceFirst("^/+", ""));
    if (entry.isUnixSymlink()) {
      leaveOutLink(name);
      return;
    }
    if (name.isEmpty() || name.endsWith("/")) {
      Files.createDirectories(file);
      return;
    }
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = zip.getInputStream(entry);
        OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
      long left = entry.getSize();
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        left -= count;
        if (left < 0) {
          throw refusal(
              "its entry '" + entry.getName() + "' unpacks past the size that it states.");
        }
        checksum.update(buffer, 0, count);
        out.write(buffer, 0, count);
      }
    } catch (ZipException | EOFException e) {
      checksum.reset();
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw refusal("its entry '" + entry.getName() + "' is damaged. Download it again.");
    }
    if ((entry.getUnixMode() & 0100) != 0) {
      file.toFile().setExecutable(true);
    }
    file.toFile().setLastModified(Math.max(0, entry.getTime()));
  }

  private DefinitionException refusal(String why) {
    return new DefinitionException(source + " is refused: " + why);
  }
}
