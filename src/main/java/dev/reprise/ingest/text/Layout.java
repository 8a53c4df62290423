package dev.reprise.ingest.text;

import dev.reprise.files.Observed;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where the variables of a fixed-width file stand, as its Stata, SAS or SPSS set-up program says.
 *
 * @param rows how many records the program's opening comment announces
 * @param length how long the program says that a record is
 */
public record Layout(List<Entry> entries, Optional<Long> rows, Optional<Long> length) {
  private static final List<String> DATA_EXTENSIONS = List.of("txt", "dat", "asc", "raw", "");

  /**
   * Columns count from 1 and include both ends. {@code decimals} are implied where none is written.
   */
  record Entry(String name, int start, int end, boolean text, int decimals, String label) {}

  /** The layout of a file on disk. It is a raw file too, so that changing it reruns the stage. */
  public static Optional<Path> beside(Path data, ReadOptions options, Observed observed)
      throws IOException {
    Path folder = data.getParent();
    String name = String.valueOf(data.getFileName());
    if (folder == null || !mayNeedOne(name, options)) {
      return Optional.empty();
    }
    List<DataFile> siblings = new ArrayList<>();
    for (Path path : observed.find(folder, "*")) {
      String sibling = String.valueOf(path.getFileName());
      if (Format.isLayoutName(sibling) && observed.isFile(path)) {
        siblings.add(
            new DataFile(sibling, path, Optional.empty(), observed.size(path), Optional.empty()));
      }
    }
    return among(siblings, name, options).map(DataFile::path);
  }

  /** The file that {@code layout} names, or else a set-up program with the data's own name. */
  public static Optional<DataFile> among(List<DataFile> files, String data, ReadOptions options)
      throws IOException {
    if (!mayNeedOne(data, options)) {
      return Optional.empty();
    }
    String folder = data.substring(0, data.length() - Names.lastPart(data).length());
    for (String extension : Format.LAYOUT_EXTENSIONS) {
      String wanted =
          options.layout().map(name -> folder + name).orElse(Names.stem(data) + "." + extension);
      for (DataFile file : files) {
        if (file.name().equalsIgnoreCase(wanted)
            && (options.layout().isPresent() || LayoutParser.describesColumns(file))) {
          return Optional.of(file);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean mayNeedOne(String data, ReadOptions options) {
    if (Names.extension(data).equals("zip")) {
      return false;
    }
    return options
        .format()
        .map(format -> format == Format.FIXED)
        .orElse(options.layout().isPresent() || DATA_EXTENSIONS.contains(Names.extension(data)));
  }
}
