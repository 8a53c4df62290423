package dev.reprise.ingest.source;

import dev.reprise.files.Globs;
import dev.reprise.ingest.read.Archives;
import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.text.Layout;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the data files among a stage's raw files and inside its archives. */
public final class DataFiles {
  private static final Pattern DOCUMENTATION =
      Pattern.compile(".*(read_?me|licen[cs]e|codebook|changelog).*");

  /** Archives often hold the same data in several formats, and these give way to the others. */
  private static final Set<String> YIELDING =
      Set.of("sav", "zsav", "xpt", "xpt8", "xport", "rds", "rda", "rdata");

  private DataFiles() {}

  /**
   * A compressed tar file is unpacked into {@code scratch}. {@code skipped} is told of each archive
   * that {@code skip_other_files} leaves out.
   */
  public static List<DataFile> of(
      List<RawFile> rawFiles, ReadOptions options, Path scratch, Consumer<String> skipped)
      throws IOException {
    List<DataFile> files = new ArrayList<>();
    for (RawFile raw : rawFiles) {
      files.add(DataFile.onDisk(raw.name(), raw.path(), Files.size(raw.path())));
    }
    List<DataFile> parts = new ArrayList<>();
    for (DataFile file : files) {
      try {
        if (Format.isLayoutName(file.name())) {
          continue;
        }
        if (!isArchive(file)) {
          parts.add(file.withLayouts(Layout.among(files, file.name(), options)));
          continue;
        }
        List<DataFile> members = members(file, options, scratch);
        try {
          parts.addAll(chosen(members, options));
        } catch (BadData e) {
          if (!options.skipsOtherFiles()) {
            throw e;
          }
          skipped.accept(file.name() + " (it holds " + list(members) + ")");
        }
      } catch (BadData | IOException e) {
        throw new StageException(file.name() + ": " + BadData.of(e).getMessage(), e);
      }
    }
    return parts;
  }

  /** By content, as a download may have any name. A workbook is a zip file too. */
  public static boolean isArchive(DataFile file) throws IOException {
    byte[] start = file.start();
    boolean named = Names.extension(file.name()).equals("zip");
    if (Archives.isTar(start)) {
      return true;
    }
    if (!Format.asText(start).startsWith("PK\3\4") || file.size().isEmpty()) {
      return named && Format.ofContent(start).isEmpty();
    }
    try {
      Set<String> names = Archives.sizes(file.path()).keySet();
      return !names.contains("[Content_Types].xml") && !names.contains("mimetype");
    } catch (BadData cutShort) {
      return named;
    }
  }

  /** The files in an archive that may be data, in order of name. */
  public static List<DataFile> members(DataFile archive, ReadOptions options, Path scratch)
      throws IOException {
    Path path = archive.asFile(scratch);
    List<DataFile> members = new ArrayList<>();
    Archives.sizes(path)
        .forEach(
            (name, size) -> {
              if (!Names.isLitter(name) && !name.startsWith("__MACOSX")) {
                String full = archive.name() + "/" + name;
                members.add(new DataFile(full, path, Optional.of(name), size, List.of()));
              }
            });
    members.sort(Comparator.comparing(member -> Names.lower(member.name())));
    List<DataFile> data = new ArrayList<>();
    for (DataFile member : members) {
      if (!Format.isLayoutName(member.name())) {
        data.add(member.withLayouts(Layout.among(members, member.name(), options)));
      }
    }
    return data;
  }

  private static List<DataFile> chosen(List<DataFile> members, ReadOptions options) {
    if (!options.members().isEmpty()) {
      return named(members, options.members());
    }
    List<DataFile> left = likeliest(members, options);
    if (left.isEmpty() || (left.size() > 1 && !options.skipsOtherFiles())) {
      throw new BadData(
          left.isEmpty()
              ? "the archive holds no data file." + BadData.GET_AGAIN
              : "the archive holds "
                  + list(left)
                  + ". Choose one with 'member', or several with a pattern.");
    }
    return left;
  }

  private static List<DataFile> named(List<DataFile> members, List<String> patterns) {
    for (String pattern : patterns) {
      Predicate<String> matches = Names.matcher(pattern);
      List<DataFile> found =
          members.stream()
              .filter(
                  part -> matches.test(inner(part)) || matches.test(Names.lastPart(inner(part))))
              .toList();
      if (found.size() > 1 && !Globs.isPattern(pattern)) {
        found = found.stream().filter(part -> matches.test(inner(part))).toList();
        if (found.size() != 1) {
          throw new BadData(
              "several members are named " + pattern + ". Add the folder to 'member'.");
        }
      }
      if (!found.isEmpty()) {
        return found;
      }
    }
    throw new BadData(
        "no member matches "
            + String.join(" or ", patterns)
            + ". The archive holds "
            + list(members)
            + ". Correct 'member'.");
  }

  /** The data files, once documentation is set aside. */
  public static List<DataFile> likeliest(List<DataFile> members, ReadOptions options) {
    List<Predicate<DataFile>> preferences =
        List.of(
            part -> Format.ofName(part.name()).isPresent(),
            part ->
                options.format().isEmpty() || Format.ofName(part.name()).equals(options.format()),
            part -> !DOCUMENTATION.matcher(Names.lower(Names.lastPart(part.name()))).matches(),
            part -> !Names.extension(part.name()).equals("txt") || !part.layouts().isEmpty(),
            part -> !YIELDING.contains(Names.extension(part.name())));
    List<DataFile> left = members;
    for (Predicate<DataFile> preference : preferences) {
      left = left.stream().anyMatch(preference) ? left.stream().filter(preference).toList() : left;
    }
    return left;
  }

  private static String inner(DataFile part) {
    return part.member().orElseThrow();
  }

  private static String list(List<DataFile> members) {
    return members.isEmpty()
        ? "no data file"
        : Suggestions.some(members.stream().map(DataFiles::inner).toList());
  }
}
