package dev.reprise.adopt;

import dev.reprise.adopt.PackageFolder.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a package that assume the authors' own computer. */
final class Obstacles {
  private static final int LONGEST_QUOTE = 90;
  private static final String ROOTED =
      "(?:[A-Za-z]:[\\\\/]|~[\\\\/]|\\\\\\\\\\\\\\\\\\w|/(?:Users|home|Volumes|mnt|media|scratch|afs|gpfs|nfs|srv|opt|root|tmp|var|Applications|content)\\b)";

  /** After a quotation mark, any path of two parts will do, unless it is being added to another. */
  private static final Pattern ABSOLUTE =
      Pattern.compile(
          "(?:^|[\"'\\s=(])"
              + ROOTED
              + "|(?:<-|=|\\(|\\b(?:cd|use|using|global \\w+|local \\w+)) *r?[\"']/[A-Za-z][\\w.-]*/\\w");

  private static final Pattern CHANGES_FOLDER = Pattern.compile("\\b(?:setwd|os\\.chdir) *\\(");

  private Obstacles() {}

  /** Each as "file:line: what it does: the line". */
  static List<String> in(PackageFolder folder) {
    List<String> found = new ArrayList<>();
    for (Script script : folder.scripts().values()) {
      for (int i = 0; i < script.lines().size(); i++) {
        String line = script.lines().get(i).strip();
        String what =
            ABSOLUTE.matcher(line).find()
                ? "absolute path"
                : line.contains("rstudioapi::")
                    ? "needs RStudio"
                    : CHANGES_FOLDER.matcher(line).find() ? "changes folder" : "";
        if (!what.isEmpty()) {
          String quote =
              line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
          found.add(script.path() + ":" + (i + 1) + ": " + what + ": " + quote);
        }
      }
    }
    return found;
  }
}
