package dev.reprise.ingest;

import dev.reprise.ingest.excel.SheetRows;
import dev.reprise.ingest.grid.TableFinder;
import dev.reprise.ingest.parquet.ParquetReader;
import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.sas.SasReader;
import dev.reprise.ingest.stata.StataReader;
import dev.reprise.ingest.text.CsvRows;
import dev.reprise.ingest.text.FixedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;

/** Recognises the format of a file and opens its reader. Only this class knows all the formats. */
final class Readers {
  private static final Set<String> UNSUPPORTED =
      Set.of("sav", "zsav", "por", "xpt", "rds", "rda", "rdata", "ods", "xlsb", "json", "pdf");

  private static final Set<String> PACKED = Set.of("bz2", "xz", "zst", "7z", "rar", "tar", "tgz");

  private Readers() {}

  static TableReader open(DataFile part, ReadOptions options, Path scratch, Consumer<String> warn)
      throws IOException {
    return switch (recognise(part, options)) {
      case CSV -> TableFinder.open(CsvRows.open(part, options, warn), options, warn);
      case STATA -> StataReader.open(part, options, scratch, warn);
      case EXCEL -> TableFinder.open(SheetRows.open(part, options, scratch), options, warn);
      case SAS -> SasReader.open(part, options);
      case PARQUET -> new ParquetReader(part.asFile(scratch), scratch);
      case FIXED -> new FixedReader(part, options, warn);
    };
  }

  private static Format recognise(DataFile part, ReadOptions options) throws IOException {
    byte[] start;
    try (InputStream in = part.open()) {
      start = in.readNBytes(Format.SIGNATURE);
    }
    if (start.length == 0) {
      throw new BadData("the file is empty." + BadData.GET_AGAIN);
    }
    Format.refuseWebPage(start);
    if (new String(start, StandardCharsets.ISO_8859_1).startsWith("version https://git-lfs")) {
      throw new BadData("this is a Git LFS pointer and not the data. Run 'git lfs pull'.");
    }
    String extension = Names.extension(part.name());
    if (extension.equals("zip")) {
      throw new BadData("this is an archive inside an archive. Unpack the outer one.");
    }
    if (PACKED.contains(extension)) {
      throw new BadData(
          "." + extension + " files cannot be unpacked. Unpack it, or pack it as .zip or .gz.");
    }
    if (options.format().isPresent()) {
      return options.format().get();
    }
    if (UNSUPPORTED.contains(extension)) {
      throw new BadData(
          "."
              + extension
              + " files cannot be read. Export it as CSV, Excel, Stata, SAS or Parquet.");
    }
    // Many a file named .xls is tab-separated text.
    Format named =
        extension.equals("xls") ? Format.CSV : Format.ofName(part.name()).orElse(Format.CSV);
    boolean fixed = part.layout().isPresent() || options.layout().isPresent();
    return Format.ofContent(start).orElse(fixed ? Format.FIXED : named);
  }
}
