package dev.reprise.ingest.read;

import dev.reprise.ingest.excel.SheetRows;
import dev.reprise.ingest.grid.TableFinder;
import dev.reprise.ingest.parquet.ParquetReader;
import dev.reprise.ingest.sas.SasReader;
import dev.reprise.ingest.stata.StataReader;
import dev.reprise.ingest.text.CsvRows;
import dev.reprise.ingest.text.FixedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of file that can be read, and how each is recognised. */
public enum Format {
  CSV("csv", "tsv", "tab", "txt", "dat", "asc", "psv"),
  EXCEL("xlsx", "xlsm", "xls"),
  STATA("dta"),
  SAS("sas7bdat"),
  PARQUET("parquet", "pq"),
  FIXED;

  /** How many of a file's first bytes tell what it is. */
  public static final int SIGNATURE = 512;

  private static final Pattern WEB_PAGE =
      Pattern.compile(
          "(?is)(\u00ef\u00bb\u00bf)?\\s*(<\\?xml[^>]*>\\s*)?<(!doctype|html|head|body|title|meta|script|h1|error|!--).*");
  private static final Set<String> UNSUPPORTED =
      Set.of("sav", "zsav", "por", "xpt", "rds", "rda", "rdata", "ods", "xlsb", "json", "pdf");

  private static final Set<String> PACKED = Set.of("bz2", "xz", "zst", "7z", "rar", "tar", "tgz");

  private final List<String> extensions;

  Format(String... extensions) {
    this.extensions = List.of(extensions);
  }

  public static Optional<Format> ofName(String name) {
    String extension = Names.extension(name);
    return Stream.of(values()).filter(format -> format.extensions.contains(extension)).findFirst();
  }

  /** The format that a file's first bytes announce. Text announces none. */
  public static Optional<Format> ofContent(byte[] start) {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    if (text.startsWith("<stata_dta>") || text.matches("(?s)[f-s][\1\2]\1.*")) {
      return Optional.of(STATA);
    }
    if (text.startsWith("PK\3\4") || text.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return Optional.of(EXCEL);
    }
    if (text.startsWith("\u00c2\u00ea\u0081\u0060", 12)) {
      return Optional.of(SAS);
    }
    return text.matches("(?s)PAR1[\0-\10\u000e-\u001f].*")
        ? Optional.of(PARQUET)
        : Optional.empty();
  }

  public static boolean isWebPage(byte[] start) {
    return WEB_PAGE.matcher(new String(start, StandardCharsets.ISO_8859_1)).matches();
  }

  static void refuseWebPage(byte[] start) {
    if (isWebPage(start)) {
      throw new BadData(
          "this is a web page, perhaps a login or error page, and not the data. Download the file"
              + " again, or open it in a spreadsheet and save it as CSV.");
    }
  }

  public static TableReader open(
      DataFile part, ReadOptions options, Path scratch, Consumer<String> warn) throws IOException {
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
      start = in.readNBytes(SIGNATURE);
    }
    if (start.length == 0) {
      throw new BadData("the file is empty." + BadData.GET_AGAIN);
    }
    refuseWebPage(start);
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
    Format named = extension.equals("xls") ? CSV : ofName(part.name()).orElse(CSV);
    boolean fixed = part.layout().isPresent() || options.layout().isPresent();
    return ofContent(start).orElse(fixed ? FIXED : named);
  }
}
