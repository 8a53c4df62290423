package dev.reprise.ingest;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.source.DataFiles;
import dev.reprise.stage.kind.NeedsDataException;
import dev.reprise.stage.kind.RawFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * What {@code skip_other_files} does. A publisher's folder also holds codebooks, supplements, and
 * the same data for several programs.
 */
final class OtherFiles {
  private static final int MOST_NAMED = 10;

  /** Such as _version13, _Stata14 or _ASCII in a name, and the extensions. */
  private static final Pattern EDITION =
      Pattern.compile(
          "[-_ .]*(?<![a-z])((version|stata)[-_ ]?1\\d|ascii|stata|sas|sas7bdat|csv|dta|zip|gz)(?![a-z0-9])");

  private OtherFiles() {}

  /**
   * The files that hold the stage's data, each once. A damaged one is kept, and fails when read.
   */
  static List<DataFile> without(
      List<RawFile> rawFiles,
      ReadOptions options,
      Selection selection,
      Path scratch,
      Consumer<String> warn)
      throws IOException {
    List<String> skipped = new ArrayList<>();
    Map<String, DataFile> kept = new LinkedHashMap<>();
    for (DataFile part : DataFiles.of(rawFiles, options, scratch, skipped::add)) {
      Optional<String> objection = objection(part, options, selection, scratch);
      if (objection.isPresent()) {
        skipped.add(part.name() + " (" + objection.get() + ")");
        continue;
      }
      DataFile earlier = kept.put(EDITION.matcher(Names.lower(part.name())).replaceAll(""), part);
      if (earlier != null) {
        skipped.add(earlier.name() + " (it is another edition of " + part.name() + ")");
      }
    }
    String list =
        String.join("; ", skipped.subList(0, Math.min(MOST_NAMED, skipped.size())))
            + (skipped.size() > MOST_NAMED
                ? "; and " + (skipped.size() - MOST_NAMED) + " more"
                : "");
    if (kept.isEmpty()) {
      throw new NeedsDataException("No file holds the data. These are passed over: " + list + ".");
    }
    if (!skipped.isEmpty()) {
      warn.accept("These files are passed over: " + list + ".");
    }
    return List.copyOf(kept.values());
  }

  private static Optional<String> objection(
      DataFile part, ReadOptions options, Selection selection, Path scratch) {
    try (TableReader reader = Readers.open(part, options, scratch, ignored -> {})) {
      return selection.whyUnrelated(
          reader.fields().stream().map(field -> Names.tidy(field.name())).toList());
    } catch (BadData | IOException e) {
      BadData fault = BadData.of(e);
      // A broken line in a CSV file may well be in the data that is wanted.
      boolean brokenLine =
          Names.extension(part.name()).equals("csv")
              && String.valueOf(fault.getMessage()).matches("(?s)line \\d+:.*");
      return fault.isDamage() || brokenLine || !part.layouts().isEmpty()
          ? Optional.empty()
          : Optional.of(String.valueOf(fault.getMessage()).replaceFirst("(?s)\\.( [A-Z].*)?$", ""));
    }
  }
}
