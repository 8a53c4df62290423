package dev.reprise.ingest;

import dev.reprise.ingest.excel.SheetRows;
import dev.reprise.ingest.grid.TableFinder;
import dev.reprise.ingest.parquet.ParquetReader;
import dev.reprise.ingest.r.DataFrameReader;
import dev.reprise.ingest.read.Archives;
import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Format;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.TableReader;
import dev.reprise.ingest.sas.SasReader;
import dev.reprise.ingest.sas.TransportReader;
import dev.reprise.ingest.spss.SpssReader;
import dev.reprise.ingest.stata.StataReader;
import dev.reprise.ingest.text.CsvRows;
import dev.reprise.ingest.text.FixedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Recognises the format of a file and opens its reader. Only this class knows all the formats. */
final class Readers {
  private static final String EXPORT = "Export it as CSV, Excel, Stata, SAS, SPSS, R or Parquet.";
  private static final String SAVE = "Open it in a spreadsheet and save it as .xlsx or CSV.";
  private static final Set<String> UNSUPPORTED = Set.of("por", "ods", "xlsb", "json", "pdf");
  private static final Set<String> PACKED = Set.of("zst", "7z", "rar");

  /** What would pass for text, and so for a table of one column, whatever the file's name says. */
  private static final List<Impostor> IMPOSTORS =
      List.of(
          new Impostor(
              "\\s*<.*(Excel\\.Sheet|office:spreadsheet|<Workbook)",
              "a workbook in the XML format of Excel 2003. " + SAVE),
          new Impostor(
              "\\s*<(\\?xml|[\\w:]+\\s+[\\w:-]+\\s*=|(?i:table|div|style|span|br|p)\\b[^,;\\t]*<|[^\\n,;\\t]*>.*</\\w)",
              "XML or HTML, not a table of text. " + SAVE),
          new Impostor("(?i)MIME-Version:", "a saved web page. " + SAVE),
          new Impostor(
              "ID;P[^;\\n\\r]*(;[NE])*\\s+[BCFOP];|TABLE\\s+0,1\\s",
              "a SYLK or DIF sheet. " + SAVE),
          new Impostor(
              "\\x09[\\x00\\x02\\x04\\x08][\\x04\\x06\\x08\\x10]\\x00",
              "a sheet of Excel 4 or earlier. " + SAVE),
          new Impostor("\\s*(\\{\\s*\"[^\"]*\"\\s*:|\\[\\s*[\\[{])", "JSON. " + EXPORT),
          new Impostor(
              "%PDF-|\\{\\\\rtf",
              "a PDF or RTF document, not a data file. Look for the data that it describes."),
          new Impostor(
              "(RDA[23]\\r?\\n)?A\\r?\\n[23]\\r?\\n\\d{6}\\r?\\n\\d{6}",
              "an R file that was saved with ascii = TRUE. Save it again without."),
          new Impostor(
              "\\*\\*COMPRESSED\\*\\*",
              "a SAS file from PROC CPORT, which only SAS can read. Export it with the XPORT engine."),
          new Impostor(
              ".{8}ENCRYPTEDSAV",
              "an SPSS file that is locked by a password. Save a copy without one."));

  private record Impostor(Pattern start, String verdict) {
    Impostor(String start, String verdict) {
      this(Pattern.compile(start, Pattern.DOTALL), verdict);
    }
  }

  private Readers() {}

  static TableReader open(DataFile part, ReadOptions options, Path scratch, Consumer<String> warn)
      throws IOException {
    byte[] start = part.start();
    Format format = recognise(part, start, options);
    if (format != Format.CSV && format != Format.EXCEL) {
      warnOfIdleKeys(options, warn);
    }
    return switch (format) {
      case CSV -> TableFinder.open(CsvRows.open(part, options, warn), options, warn);
      case STATA -> StataReader.open(part, options, scratch, warn);
      case EXCEL -> TableFinder.open(SheetRows.open(part, options, scratch), options, warn);
      case SAS ->
          TransportReader.recognises(start)
              ? TransportReader.open(part, options, warn)
              : SasReader.open(part, options);
      case SPSS -> SpssReader.open(part, options, warn);
      case R -> DataFrameReader.open(part, options, scratch, warn);
      case PARQUET -> new ParquetReader(part.asFile(scratch), scratch);
      case FIXED -> new FixedReader(part, options, warn);
    };
  }

  /** The names that {@code sheet} may take. Most formats hold one table, and give none. */
  static List<String> sheets(DataFile part, ReadOptions options, Path scratch) throws IOException {
    byte[] start = part.start();
    return switch (recognise(part, start, options)) {
      case EXCEL -> SheetRows.names(part, scratch);
      case R -> DataFrameReader.names(part, options, scratch);
      case SAS -> TransportReader.recognises(start) ? TransportReader.names(part) : List.of();
      default -> List.of();
    };
  }

  /** One stage may read a CSV file or a Stata file, whichever is there, so this is no error. */
  private static void warnOfIdleKeys(ReadOptions options, Consumer<String> warn) {
    if (options.range().isPresent() || options.header().filter(row -> row > 1).isPresent()) {
      warn.accept(
          "'range' and 'header' apply only to CSV files and sheets, so this file is read whole."
              + " Choose its rows in a sql stage, with 'row_column'.");
    }
  }

  private static Format recognise(DataFile part, byte[] start, ReadOptions options) {
    if (start.length == 0) {
      throw new BadData("the file is empty." + BadData.GET_AGAIN);
    }
    Format.refuseWebPage(start);
    String text = Format.asText(start);
    if (text.startsWith("version https://git-lfs")) {
      throw new BadData("this is a Git LFS pointer and not the data. Run 'git lfs pull'.");
    }
    String extension = Names.extension(part.name());
    if (part.member().isPresent() && (extension.equals("zip") || Archives.isTar(start))) {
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
      throw new BadData("." + extension + " files cannot be read. " + EXPORT);
    }
    Optional<Format> announced = Format.ofContent(start);
    if (announced.isPresent()) {
      return announced.get();
    }
    for (Impostor impostor : IMPOSTORS) {
      if (impostor.start.matcher(text).lookingAt()) {
        throw new BadData("this is " + impostor.verdict);
      }
    }
    // Many a file that is named as a workbook is text.
    Format named =
        Format.ofName(part.name())
            .filter(f -> f != Format.EXCEL || text.contains("\0"))
            .orElse(Format.CSV);
    boolean fixed = !part.layouts().isEmpty() || options.layout().isPresent();
    return fixed ? Format.FIXED : named;
  }
}
