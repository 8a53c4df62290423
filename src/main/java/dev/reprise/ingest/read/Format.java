package dev.reprise.ingest.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of file that can be read, and how each is recognised. */
public enum Format {
  CSV("csv", "tsv", "tab", "txt", "dat", "asc", "psv"),
  EXCEL("xlsx", "xlsm", "xls"),
  STATA("dta"),
  SAS("sas7bdat", "xpt", "xpt8", "xport"),
  SPSS("sav", "zsav"),
  R("rds", "rda", "rdata"),
  PARQUET("parquet", "pq"),
  FIXED;

  /** How many of a file's first bytes tell what it is. */
  public static final int SIGNATURE = 512;

  public static final List<String> LAYOUT_EXTENSIONS = List.of("xml", "do", "sas", "sps");

  private static final Pattern WEB_PAGE =
      Pattern.compile(
          "(?is)\\s*(<\\?xml[^>]*>\\s*)?<(!doctype|html|head|body|title|meta|script|h1|error|!--).*");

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
    if (text.startsWith("<stata_dta>") || text.matches("(?s)([f-s][\1\2]|f\0)\1.*")) {
      return Optional.of(STATA);
    }
    if (text.startsWith("PK\3\4") || text.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return Optional.of(EXCEL);
    }
    if (text.startsWith("\u00c2\u00ea\u0081\u0060", 12)
        || text.startsWith("HEADER RECORD*******LIB")) {
      return Optional.of(SAS);
    }
    if (text.matches("(?s)\\$FL[23].*\0.*")) {
      return Optional.of(SPSS);
    }
    if (text.matches("(?s)(RD[XB][23]\\n)?(X\\n\0\0\0[\2\3]|B\\n[\2\3]\0\0\0).*")) {
      return Optional.of(R);
    }
    return text.matches("(?s)PAR1[\0-\10\u000e-\u001f].*")
        ? Optional.of(PARQUET)
        : Optional.empty();
  }

  /**
   * Whether a file is a codebook or a set-up program, which says where the fields of {@link #FIXED}
   * stand.
   */
  public static boolean isLayoutName(String name) {
    return LAYOUT_EXTENSIONS.contains(Names.extension(name));
  }

  public static boolean isWebPage(byte[] start) {
    return WEB_PAGE.matcher(asText(start)).matches();
  }

  /** A file's first bytes as characters, without any byte-order mark. */
  public static String asText(byte[] start) {
    return new String(start, Encodings.marked(start).orElse(StandardCharsets.ISO_8859_1))
        .replace("\ufeff", "");
  }

  public static void refuseWebPage(byte[] start) {
    if (isWebPage(start)) {
      throw new BadData(
          "this is a web page, perhaps a login or error page, and not the data. Download the file"
              + " again, or open it in a spreadsheet and save it as CSV.");
    }
  }
}
