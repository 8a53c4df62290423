package dev.reprise.ingest.source;

import dev.reprise.files.Globs;
import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.Zips;
import dev.reprise.ingest.text.Layout;
import dev.reprise.stage.StageException;
import dev.reprise.stage.kind.RawFile;
import dev.reprise.text.Suggestions;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the data files among a stage's raw files and inside its archives. */
public final class DataFiles {
  private static final Pattern DOCUMENTATION =
      Pattern.compile(".*(read_?me|licen[cs]e|codebook|changelog).*");

  private DataFiles() {}

  public static List<DataFile> of(List<RawFile> rawFiles, ReadOptions options) throws IOException {
    List<DataFile> files = new ArrayList<>();
    for (RawFile raw : rawFiles) {
      long size = Files.size(raw.path());
      files.add(new DataFile(raw.name(), raw.path(), Optional.empty(), size, Optional.empty()));
    }
    List<DataFile> parts = new ArrayList<>();
    for (DataFile file : files) {
      try {
        if (Names.lower(file.name()).endsWith(".zip")) {
          parts.addAll(inside(file, options));
        } else if (!Format.isLayoutName(file.name())) {
          parts.add(file.withLayout(Layout.among(files, file.name(), options)));
        }
      } catch (BadData | IOException e) {
        throw new StageException(file.name() + ": " + BadData.of(e).getMessage(), e);
      }
    }
    return parts;
  }

  private static List<DataFile> inside(DataFile archive, ReadOptions options) throws IOException {
    List<DataFile> members = new ArrayList<>();
    Zips.sizes(archive.path())
        .forEach(
            (name, size) -> {
              if (!Names.isLitter(name) && !name.startsWith("__MACOSX")) {
                String full = archive.name() + "/" + name;
                members.add(
                    new DataFile(full, archive.path(), Optional.of(name), size, Optional.empty()));
              }
            });
    members.sort(Comparator.comparing(member -> Names.lower(member.name())));
    List<DataFile> data = new ArrayList<>();
    for (DataFile member : members) {
      if (!Format.isLayoutName(member.name())) {
        data.add(member.withLayout(Layout.among(members, member.name(), options)));
      }
    }
    return options.members().isEmpty()
        ? List.of(only(data, options))
        : named(data, options.members());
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

  /** The one data file, once documentation is set aside. */
  private static DataFile only(List<DataFile> members, ReadOptions options) {
    List<Predicate<DataFile>> preferences =
        List.of(
            part -> Format.ofName(part.name()).isPresent(),
            part ->
                options.format().isEmpty() || Format.ofName(part.name()).equals(options.format()),
            part -> !DOCUMENTATION.matcher(Names.lower(Names.lastPart(part.name()))).matches(),
            part -> !Names.extension(part.name()).equals("txt") || part.layout().isPresent());
    List<DataFile> left = members;
    for (Predicate<DataFile> preference : preferences) {
      left = left.stream().anyMatch(preference) ? left.stream().filter(preference).toList() : left;
    }
    if (left.size() != 1) {
      throw new BadData(
          left.isEmpty()
              ? "the archive holds no data file." + BadData.GET_AGAIN
              : "the archive holds "
                  + list(left)
                  + ". Choose one with 'member', or several with a pattern.");
    }
    return left.get(0);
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
