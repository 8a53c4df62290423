package dev.reprise.adopt.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;

/**
 * Finds each shipped table, row, column or line among the regenerated ones. Labels decide, and
 * values only choose among equal labels: pairing by value would find a match wherever one looked.
 */
final class Pairing<T> {
  /** How far a run of items may have moved against the rest, beyond the change in their number. */
  private static final int MOST_DRIFT = 200;

  private static final int MOST_STEPS = 50_000_000;

  private final List<T> shipped;
  private final List<T> ours;
  private final int[] partners;
  private final BitSet taken = new BitSet();

  Pairing(List<T> shipped, List<T> ours) {
    this.shipped = shipped;
    this.ours = ours;
    this.partners = new int[shipped.size()];
    Arrays.fill(partners, -1);
  }

  Optional<T> partnerOf(int index) {
    return partners[index] < 0 ? Optional.empty() : Optional.of(ours.get(partners[index]));
  }

  /** The regenerated items that have no partner. */
  List<T> added() {
    return IntStream.range(0, ours.size()).filter(j -> !taken.get(j)).mapToObj(ours::get).toList();
  }

  /** Pairs the items whose key occurs equally often on both sides, wherever they stand. */
  Pairing<T> byKey(Function<T, ?> key) {
    Map<Object, List<Integer>> first = new HashMap<>();
    Map<Object, List<Integer>> second = new HashMap<>();
    for (int i = 0; i < shipped.size(); i++) {
      if (partners[i] < 0) {
        first.computeIfAbsent(key.apply(shipped.get(i)), unused -> new ArrayList<>()).add(i);
      }
    }
    for (int j = taken.nextClearBit(0); j < ours.size(); j = taken.nextClearBit(j + 1)) {
      second.computeIfAbsent(key.apply(ours.get(j)), unused -> new ArrayList<>()).add(j);
    }
    first.forEach(
        (label, these) -> {
          List<Integer> those = second.getOrDefault(label, List.of());
          for (int k = 0; these.size() == those.size() && k < these.size(); k++) {
            pair(these.get(k), those.get(k));
          }
        });
    return this;
  }

  private void pair(int i, int j) {
    partners[i] = j;
    taken.set(j);
  }

  /**
   * Pairs as many of the rest as it can, with equal keys and without changing their order among all
   * the items: a longest common subsequence, in a band around the diagonal.
   *
   * @param likeness breaks ties; negative if the two must not be paired
   */
  Pairing<T> inOrder(Function<T, ?> key, ToIntBiFunction<T, T> likeness) {
    int n = shipped.size();
    int m = ours.size();
    if (taken.cardinality() == Math.min(n, m)) {
      return this;
    }
    Map<Object, Integer> codes = new HashMap<>();
    int[] first =
        shipped.stream()
            .mapToInt(t -> codes.computeIfAbsent(key.apply(t), k -> codes.size()))
            .toArray();
    int[] second = ours.stream().mapToInt(t -> codes.getOrDefault(key.apply(t), -1)).toArray();
    int low = Math.min(0, m - n) - MOST_DRIFT;
    int band = (int) Math.min(Math.abs(m - n) + 2L * MOST_DRIFT + 1, MOST_STEPS / n);
    byte[][] moves = new byte[n][band];
    long[] scores = new long[m + 1];
    for (int i = 0; i < n; i++) {
      int from = Math.max(0, i + low);
      long diagonal = from <= m ? scores[from] : 0;
      for (int j = from; j < Math.min(m, i + low + band); j++) {
        long gain = partners[i] == j ? 1L << 42 : -1;
        if (partners[i] < 0 && !taken.get(j) && first[i] == second[j]) {
          int like = likeness.applyAsInt(shipped.get(i), ours.get(j));
          gain = like < 0 ? -1 : (1L << 22) + like;
        }
        long above = scores[j + 1];
        long best = Math.max(above, scores[j]);
        boolean pairs = gain >= 0 && diagonal + gain > best;
        moves[i][j - i - low] = (byte) (pairs ? 1 : above >= scores[j] ? 0 : 2);
        scores[j + 1] = pairs ? diagonal + gain : best;
        diagonal = above;
      }
    }
    int j = m - 1;
    for (int i = n - 1; i >= 0 && j >= 0; ) {
      int place = j - i - low;
      int move = place < 0 ? 0 : place >= band ? 2 : moves[i][place];
      if (move == 1) {
        pair(i, j);
      }
      i -= move == 2 ? 0 : 1;
      j -= move == 0 ? 0 : 1;
    }
    return this;
  }
}
