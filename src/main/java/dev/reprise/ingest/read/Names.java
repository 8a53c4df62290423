package dev.reprise.ingest.read;

import dev.reprise.files.Globs;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Names of files and columns, which publishers write in either case. */
public final class Names {
  private static final Pattern SPACES = Pattern.compile("[\\h\\v\\p{Cc}]+");

  private Names() {}

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Lower case, with line breaks and runs of blanks as one space. */
  public static String tidy(String name) {
    return Normalizer.normalize(
        lower(SPACES.matcher(name).replaceAll(" ").strip()), Normalizer.Form.NFC);
  }

  public static Predicate<String> matcher(String pattern) {
    Pattern expression = Globs.compile(lower(pattern));
    return name -> expression.matcher(lower(name)).matches();
  }

  public static String lastPart(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /**
   * In lower case and without the dot, looking through {@code .gz}, {@code .bz2} and {@code .xz}.
   */
  public static String extension(String path) {
    String name = unpacked(lower(lastPart(path)));
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** In lower case, with its folders and without its extension. */
  public static String stem(String path) {
    String name = unpacked(lower(path));
    return extension(path).isEmpty() ? name : name.substring(0, name.lastIndexOf('.'));
  }

  /** Hidden files, and those that macOS and Office leave beside the real ones. */
  public static boolean isLitter(String path) {
    return lastPart(path).startsWith(".") || lastPart(path).startsWith("~$");
  }

  /** The start of a value, in quotes and on one line, for a message. */
  public static String quoted(String value) {
    String start = value.length() > 40 ? value.substring(0, 40) + "..." : value;
    return "'" + SPACES.matcher(start).replaceAll(" ") + "'";
  }

  private static String unpacked(String name) {
    return name.replaceFirst("\\.(gz|bz2|xz)$", "");
  }
}
