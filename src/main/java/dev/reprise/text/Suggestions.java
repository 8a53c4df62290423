package dev.reprise.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Names in messages: the one that was probably meant, or a few of many. */
public final class Suggestions {
  private static final int MOST_LISTED = 25;
  private static final int MOST_SHOWN = 8;

  private Suggestions() {}

  /** Such as "a, b, c and 12 more". */
  public static String some(Collection<String> names) {
    String first = names.stream().limit(MOST_SHOWN).collect(Collectors.joining(", "));
    return names.size() > MOST_SHOWN
        ? first + " and " + (names.size() - MOST_SHOWN) + " more"
        : first;
  }

  /** " Did you mean 'x'?" if a known name is near, or else the known names. */
  public static String among(String unknown, Collection<String> known) {
    Set<String> names = new TreeSet<>(known);
    String typed = unknown.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = Math.max(1, Math.min(3, typed.length() / 3)) + 1;
    for (String name : names) {
      String candidate = name.toLowerCase(Locale.ROOT);
      int distance = candidate.endsWith("." + typed) ? 0 : distance(typed, candidate);
      if (distance < bestDistance) {
        best = name;
        bestDistance = distance;
      }
    }
    if (best != null) {
      return " Did you mean '" + best + "'?";
    }
    if (names.isEmpty()) {
      return " None is defined.";
    }
    String listed = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
    return " Choose from: " + listed + (names.size() > MOST_LISTED ? " and more." : ".");
  }

  /** Edit distance in which swapping two neighbours counts as one edit. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
