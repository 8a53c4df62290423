package dev.reprise.ingest.text;

import dev.reprise.ingest.read.BadData;
import dev.reprise.ingest.read.DataFile;
import dev.reprise.ingest.read.Names;
import dev.reprise.ingest.read.Numerals;
import dev.reprise.ingest.read.Range;
import dev.reprise.ingest.read.ReadOptions;
import dev.reprise.ingest.read.TextReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises a CSV file's separator: the one that cuts most lines into equally many cells. */
final class Separators {
  /** The first line with which Excel is told the separator. */
  static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"])\"?\\s*");

  /** A tie goes to the earlier, as commas also occur in numbers and in words. */
  private static final String CANDIDATES = "\t;|,";

  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[^ ]+");

  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_CHARS = 1 << 20;

  private Separators() {}

  static char of(DataFile part, ReadOptions options) throws IOException {
    List<String> sample = sample(part, options);
    if (sample.isEmpty()) {
      return ',';
    }
    Matcher declaration = DECLARATION.matcher(sample.get(0));
    if (declaration.matches()) {
      return declaration.group(1).charAt(0);
    }
    if (sample.get(0).contains("\" \"") && isSpaced(sample)) {
      return ' ';
    }
    char best = 0;
    int bestLines = 0;
    for (char candidate : CANDIDATES.toCharArray()) {
      List<Integer> counts = counts(sample, candidate);
      Map<Integer, Integer> lines = new TreeMap<>();
      counts.stream()
          .filter(count -> count > 0)
          .forEach(count -> lines.merge(count, 1, Integer::sum));
      int agreeing = lines.values().stream().max(Integer::compare).orElse(0);
      boolean plausible = counts.get(0) > 0 || (agreeing >= 2 && 5 * agreeing >= counts.size());
      if (plausible && agreeing > bestLines) {
        best = candidate;
        bestLines = agreeing;
      }
    }
    if (best != 0) {
      return best;
    }
    return isSpaced(sample) ? ' ' : Names.extension(part.name()).equals("tsv") ? '\t' : ',';
  }

  private static List<String> sample(DataFile part, ReadOptions options) throws IOException {
    List<String> sample = new ArrayList<>();
    long first =
        options
            .header()
            .filter(row -> row > 0)
            .orElse(options.range().orElse(Range.ALL).firstRow());
    try (Lines lines = new Lines(new TextReader(part.open(), options.encoding(), ignored -> {}))) {
      for (int size = 0; sample.size() < SAMPLE_LINES && size < SAMPLE_CHARS && lines.next(); ) {
        if (lines.number >= first && !lines.text().isBlank()) {
          sample.add(lines.text());
          size += lines.end - lines.start;
        }
      }
    } catch (BadData e) {
      // Reading the file itself meets the same fault, and knows its line.
      return sample;
    }
    return sample;
  }

  /** How often a character stands outside quotes in each record. */
  private static List<Integer> counts(List<String> lines, char separator) {
    List<Integer> counts = new ArrayList<>();
    boolean quoted = false;
    int count = 0;
    for (String line : lines) {
      char previous = ',';
      for (char c : line.toCharArray()) {
        if (c == '"') {
          quoted = !quoted && (previous == '"' || CANDIDATES.indexOf(previous) >= 0);
        } else if (c == separator && !quoted) {
          count++;
        }
        previous = c == ' ' ? previous : c;
      }
      if (!quoted) {
        counts.add(count);
        count = 0;
      }
    }
    return counts.isEmpty() ? List.of(count) : counts;
  }

  /**
   * Whether every line has the same number of words, and the last one holds a number. R leaves the
   * first line one short, and NumPy starts it with #.
   */
  private static boolean isSpaced(List<String> sample) {
    List<List<String>> words =
        sample.stream()
            .filter(line -> !line.startsWith("# "))
            .map(line -> WORD.matcher(line).results().map(MatchResult::group).toList())
            .toList();
    if (words.isEmpty()) {
      return false;
    }
    List<String> last = words.get(words.size() - 1);
    int lacking = last.size() - words.get(0).size();
    return last.size() > 1
        && (lacking == 0 || (lacking == 1 && sample.get(0).startsWith("\"")))
        && words.stream().skip(1).allMatch(line -> line.size() == last.size())
        && last.stream().anyMatch(Numerals::isNumeral);
  }
}
