package dev.reprise.report.render;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The templates that ship with Reprise. */
public final class BuiltInTemplates {
  /** What each one makes, by name. */
  public static final Map<String, String> PURPOSES =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.ofEntries(
                  Map.entry("report.html.ftl", "A report's web page"),
                  Map.entry("provenance.html.ftl", "The page of stages, queries and raw files"),
                  Map.entry("index.html.ftl", "The index of all reports"),
                  Map.entry("page.html.ftl", "The frame of every page, and its tables and figures"),
                  Map.entry(
                      "conclusions.html.ftl", "The main claims, in a report and in the index"),
                  Map.entry("headline.html.ftl", "A report's figure in the index"),
                  Map.entry("package.html.ftl", "The report on an adopted package"),
                  Map.entry("package.md.ftl", "The README of a package that you publish"),
                  Map.entry("style.css", "The look of every page"),
                  Map.entry("script.js", "Equations and the filter of verdicts, in the browser"),
                  Map.entry("report.tex.ftl", "The LaTeX article"),
                  Map.entry("conclusions.tex.ftl", "The main claims in that article"),
                  Map.entry(
                      "preamble.tex.ftl", "The packages and macros that tables and figures need"),
                  Map.entry("results.tex.ftl", "The named results as macros"),
                  Map.entry("table.tex.ftl", "The file of one table"),
                  Map.entry("parts.tex.ftl", "The layout of tables in LaTeX"),
                  Map.entry("figure.tex.ftl", "The file of one figure"))));

  private static final String JAR_FOLDER = "/dev/reprise/report/templates/";

  private BuiltInTemplates() {}

  public static Optional<String> read(String name) throws IOException {
    try (InputStream in = BuiltInTemplates.class.getResourceAsStream(JAR_FOLDER + name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }
}
