package dev.reprise.outputs;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a file's extension says that it holds. */
public enum OutputFormat {
  LATEX("tex"),
  HTML("html", "htm"),
  DELIMITED("csv", "tsv", "tab"),
  TEXT("txt", "md", "markdown", "log", "out", "rout", "lst", "smcl", "dat", "json"),
  /** Many programs give these extensions to text, HTML or XML, so the content decides. */
  OFFICE("xlsx", "xls", "docx", "doc", "rtf"),
  IMAGE("png", "jpg", "jpeg", "gif", "tif", "tiff", "bmp"),
  PDF("pdf"),
  /** A figure that is stored as drawing commands in text. */
  DRAWING("svg", "eps", "ps", "pgf", "tikz"),
  /** A figure that only its own program reads. */
  OPAQUE_FIGURE("gph", "fig", "emf", "wmf"),
  DATA(
      "dta",
      "rds",
      "rdata",
      "rda",
      "mat",
      "parquet",
      "feather",
      "arrow",
      "fst",
      "sav",
      "sas7bdat",
      "pkl",
      "pickle",
      "npy",
      "npz",
      "h5",
      "jld",
      "jld2",
      "ster",
      "gz"),
  OTHER;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> extensions;

  OutputFormat(String... extensions) {
    this.extensions = List.of(extensions);
  }

  public static OutputFormat of(String name) {
    String extension = extension(name);
    return Stream.of(values())
        .filter(format -> format.extensions.contains(extension))
        .findFirst()
        .orElse(OTHER);
  }

  /** In lower case, without its dot; empty if the name has none. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public boolean isFigure() {
    return this == IMAGE || this == PDF || this == DRAWING || this == OPAQUE_FIGURE;
  }
}
