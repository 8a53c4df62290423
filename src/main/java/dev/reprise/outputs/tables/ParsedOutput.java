package dev.reprise.outputs.tables;

import dev.reprise.outputs.OfficeText;
import dev.reprise.outputs.OutputFormat;
import dev.reprise.outputs.OutputText;
import dev.reprise.outputs.Phrase;
import dev.reprise.outputs.Unreadable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a program's output file says. A log has lines and no tables.
 *
 * @param lines the text outside its tables, without blank lines
 */
public record ParsedOutput(List<TextTable> tables, List<String> lines) {
  private static final Pattern STARTS_AS_LATEX =
      Pattern.compile("\\A(?:\\s*+%[^\n]*+){0,20}+[\\s{]*+\\\\[a-zA-Z]");
  private static final Pattern STARTS_AS_HTML =
      Pattern.compile("(?i)\\A\\s*+<(?:!doctype html|!--|html|table|div|style|meta)");

  public ParsedOutput {
    tables = tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    lines = lines.stream().map(Phrase::squeezed).filter(line -> !line.isEmpty()).toList();
  }

  /**
   * @param name tells the format, since a stored file may have no extension
   * @throws Unreadable if the file is not well formed
   */
  public static ParsedOutput read(String name, Path file) throws IOException {
    Optional<List<OfficeText>> office =
        OutputFormat.of(name) == OutputFormat.OFFICE
            ? OfficeText.read(name, file)
            : Optional.empty();
    if (office.isEmpty()) {
      return parse(name, OutputText.read(file));
    }
    List<TextTable> tables = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (OfficeText part : office.get()) {
      List<String> before = part.title().lines().filter(line -> !line.isBlank()).toList();
      if (OutputFormat.extension(name).startsWith("doc")) {
        lines.addAll(before);
      }
      tables.add(TextTable.ofTexts(last(before), part.rows(), false));
    }
    return new ParsedOutput(tables, lines);
  }

  public static ParsedOutput parse(String name, String text) throws Unreadable {
    OutputFormat format = OutputFormat.of(name);
    if (format == OutputFormat.DELIMITED) {
      return DelimitedTable.read(text, DelimitedTable.separatorOf(text));
    }
    if (text.startsWith("{\\rtf")) {
      return RtfTables.read(text);
    }
    if (format == OutputFormat.LATEX || STARTS_AS_LATEX.matcher(text).lookingAt()) {
      return LatexTables.read(text);
    }
    if (format == OutputFormat.HTML || STARTS_AS_HTML.matcher(text).lookingAt()) {
      return HtmlTables.read(text);
    }
    Optional<Character> separator = DelimitedTable.evidentSeparator(text);
    return separator.isPresent()
        ? DelimitedTable.read(text, separator.get())
        : PipeTables.read(text);
  }

  /** The table with this number, counted from 1; without a number, the only one. */
  public TextTable table(Optional<Integer> number) throws Unreadable {
    if (tables.isEmpty()) {
      throw new Unreadable("it holds none. Write LaTeX, HTML, Markdown with bars, CSV or Excel");
    }
    if (number.map(n -> n < 1 || n > tables.size()).orElse(tables.size() > 1)) {
      throw new Unreadable(
          "it holds " + tables.size() + " table(s). Choose one by its number, as in 'table: 1'");
    }
    return tables.get(number.orElse(1) - 1);
  }

  static String last(List<String> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      if (!lines.get(i).isBlank()) {
        return lines.get(i);
      }
    }
    return "";
  }
}
