package dev.reprise.outputs;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a program prints that is no result: dates, times, paths, versions and layout lengths. */
public final class Noise {
  /** Stands where noise was. It is neither a word nor a number. */
  public static final String MASK = "…";

  private static final String MONTH =
      "(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?"
          + "|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)\\.?";
  private static final String WEEKDAY =
      "(?:\\b(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?,? )?";
  private static final String YEAR = "(?:19|20)\\d\\d";
  private static final String DAY = "(?:3[01]|[12]\\d|0?[1-9])";
  private static final String ZONE =
      "(?: ?[AP]M\\b)?(?:Z\\b|[-+]\\d\\d:?\\d\\d| (?-i:[A-Z]{1,3}T|UTC)\\b)?";
  private static final String CLOCK = "\\d\\d?:[0-5]\\d(?::[0-5]\\d(?:[.,]\\d{1,9})?)?" + ZONE;
  private static final String END = "(?![\\d]|\\.\\d)";
  private static final Pattern MOMENT =
      Pattern.compile(
          WEEKDAY
              + "(?<![\\d.])(?:"
              + String.join(
                  "|",
                  "\\b" + MONTH + " {1,2}" + DAY + " " + CLOCK + " " + YEAR,
                  YEAR + "([-/.])(?:1[0-2]|0?[1-9])\\1" + DAY,
                  DAY + "([-/.])" + DAY + "\\2" + YEAR,
                  "(?=\\d\\d/\\d\\d/)" + DAY + "/" + DAY + "/\\d\\d(?!/)",
                  DAY + "([- ]?)" + MONTH + ",?\\3" + YEAR,
                  "\\b" + MONTH + " " + DAY + "(?:st|nd|rd|th)?,? " + YEAR)
              + ")"
              + END
              + "(?:(?:T|,? {1,3}| at | - )"
              + CLOCK
              + ")?"
              + "|(?<![\\d.:])(?:\\d\\d?:[0-5]\\d:[0-5]\\d(?:\\.\\d{1,9})?"
              + ZONE
              + "|(?<=\\bat |\\btime: )\\d\\d:[0-5]\\d|\\d\\d?:[0-5]\\d ?[AP]M\\b|\\d{1,3}h\\d\\dm\\d\\ds|"
              + YEAR
              + "[01]\\d[0-3]\\d[_T-][0-2]\\d[0-5]\\d[0-5]\\d)(?!\\d)",
          Pattern.CASE_INSENSITIVE);

  private static final String TIMING =
      "elapsed(?:[ _]time)?|run[ _-]?time|time[ _]taken|time difference of"
          + "|(?:running|execution|computing|computation|cpu|wall(?:[ _-]?clock)?)[ _]time";
  private static final String UNIT = "(?:ms|s|secs?|seconds?|mins?|minutes?|h|hours?)\\b";
  private static final String AMOUNT = "\\d[\\d.]{0,20}(?:e-\\d\\d?)?";
  private static final Pattern TIMING_LABEL =
      Pattern.compile(
          "(?:total[ _])?(?:" + TIMING + ")(?:[ _,(\\[]{1,2}(?:in )?" + UNIT + "[)\\]]?)?:?",
          Pattern.CASE_INSENSITIVE);

  /** A span of time is noise only beside words that say so: a commute in minutes is a result. */
  private static final Pattern DURATION =
      Pattern.compile(
          String.join(
              "|",
              "\\b(?:"
                  + TIMING
                  + "|took|(?:finished|completed|done|ran) in)(?: is| was| of)?[ :=]{0,40}"
                  + ("(?:" + AMOUNT + " ?" + UNIT + ",? ?){1,3}"),
              "(?:^|(?<=[\"(\\[]))(?:total )?(?:"
                  + TIMING
                  + "|time of simulation)"
                  + ("(?:[ _(]{1,2}"
                      + UNIT
                      + "\\)?)?\"?(?: ?[:=] {0,40}"
                      + AMOUNT
                      + "| "
                      + AMOUNT
                      + "$)"),
              "^(?:total )?time ?[:=] {0,40}" + AMOUNT + " ?(?:ms|s|secs?|seconds?)\\b",
              // Dynare's perfect foresight solver
              "(?<=err\\. = [\\d.e+-]{1,20},\\s{1,3})time = " + AMOUNT,
              "\\b" + AMOUNT + " ?" + UNIT + " elapsed"),
          Pattern.CASE_INSENSITIVE);

  private static final Pattern PLACE =
      Pattern.compile(
          "(?<![\\w/.])(?:/(?:home|Users|tmp|var|private|mnt|scratch|root|usr|opt)/|[A-Z]:[\\\\/])"
              // A path ends where its field does, as numbers may follow without a space.
              + "[^\\s\"',;|&<>{}]*"
              + "|(?<![\\w/.:<])/[A-Za-z][\\w.-]*+(?:/[\\w.-]++){2,40}"
              + "|\\b0x[0-9a-f]{6,16}\\b"
              + "|(?i:\\bv\\.? ?|\\bversion:? |\\b(?:R|Python|Julia|Dynare|Octave) )\\d++(?:[.-]\\d++){2,4}");

  /** All noise holds one of these, and most lines hold none, which spares the slow patterns. */
  private static final Pattern HINT =
      Pattern.compile(
          "/|:\\\\|0x|\\d(?::\\d|h\\d|[.-]\\d++[.-]\\d)|(?<![\\d.])(?:19|20)\\d\\d|(?i:time|elapsed|took| in[ :=]++\\d)");

  private static final String LENGTH =
      "-?[\\d.]{1,12} ?(?:pt|em|ex|cm|mm|in|\\\\[a-z]{0,8}(?:width|height|skip))";
  private static final Pattern LATEX_LAYOUT =
      Pattern.compile(
          "(?<=[{\\[=]|\\\\[hv]skip |\\\\kern ) ?"
              + LENGTH
              + "(?![a-z])|(?<=\\\\(?:scalebox|arraystretch\\})\\{|scale=)[\\d.]{1,12}");
  private static final Pattern DRAWING_METADATA =
      Pattern.compile("(?m)^%%(?:Creat|Title|For).*$|<dc:(?:date|title)>[^<]*|<!--[^>]*>");
  private static final Pattern IDENTIFIER =
      Pattern.compile("(?<=\\bid=[\"']|url\\(#|href=[\"']#)[^\"')]++");

  private static final Pattern R_TIMES = Pattern.compile("(?<=system elapsed ?\n)[\\d. ]++");

  private Noise() {}

  /** One line or cell with {@link #MASK} for each piece of noise. */
  public static String masked(String line) {
    return HINT.matcher(line).find()
        ? DURATION
            .matcher(MOMENT.matcher(PLACE.matcher(line).replaceAll(MASK)).replaceAll(MASK))
            .replaceAll(MASK)
        : line;
  }

  /** Masks only those dates that come with a time of day. */
  static String withoutTimeStamps(String line) {
    return MOMENT.matcher(line).replaceAll(found -> found.group().contains(":") ? MASK : "$0");
  }

  /** Whether the text is a day and nothing else, as the label of a row in a time series is. */
  public static boolean isDay(String text) {
    return text.length() >= 8 && text.indexOf(':') < 0 && MOMENT.matcher(text).matches();
  }

  /** Whether the line holds a date, a time of day or a running time. */
  static boolean tellsTime(String line) {
    return MOMENT.matcher(line).find() || DURATION.matcher(line).find();
  }

  /** Whether a row or column with this label holds running times. */
  public static boolean isTiming(String label) {
    return TIMING_LABEL.matcher(label).matches();
  }

  /** Source text without its comments, layout lengths, generated names and R's running times. */
  public static String withoutLayout(OutputFormat format, String source) {
    return switch (format) {
      case LATEX -> LATEX_LAYOUT.matcher(withoutLatexComments(source)).replaceAll(MASK);
      case DRAWING -> renamed(DRAWING_METADATA.matcher(source).replaceAll(""));
      default -> R_TIMES.matcher(source).replaceAll(MASK);
    };
  }

  /** Programs often forget to escape a percent sign, so one within a row starts no comment. */
  public static String withoutLatexComments(String source) {
    StringBuilder kept = new StringBuilder();
    for (String line : source.split("\n", -1)) {
      int rowEnd = Math.max(line.lastIndexOf('&'), line.lastIndexOf("\\\\"));
      int end = 0;
      boolean inRow = false;
      while (end < line.length() && (line.charAt(end) != '%' || (inRow && end < rowEnd))) {
        inRow =
            !line.startsWith("\\\\", end)
                && (inRow
                    || line.charAt(end) == '&'
                    || Character.isLetterOrDigit(line.charAt(end)));
        end += line.charAt(end) == '\\' ? 2 : 1;
      }
      kept.append(line, 0, Math.min(end, line.length())).append('\n');
    }
    return kept.toString();
  }

  /**
   * Matplotlib names the parts of an SVG at random, so they are numbered in order of appearance.
   */
  private static String renamed(String drawing) {
    Map<String, String> names = new HashMap<>();
    Matcher identifiers = IDENTIFIER.matcher(drawing);
    return identifiers.replaceAll(
        id -> names.computeIfAbsent(id.group(), n -> "id" + names.size()));
  }
}
