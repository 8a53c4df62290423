package dev.reprise.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The prices in which an SCF file states its amounts. No file says so, but owners value their homes
 * in round thousands, and only the right factor makes those values round again.
 *
 * @param factor the file's dollars for one dollar of the survey year
 * @param year the year of the file's prices, if the factor is a known one
 * @param basis how the factor was found: recognised, inferred or declared
 * @param roundShare the share of home values that the factor makes round
 */
record DollarYear(double factor, @Nullable Integer year, String basis, double roundShare) {
  private static final double ROUND = 1000;
  private static final double ENOUGH = 0.95;
  private static final int FEWEST_DISTINCT_VALUES = 20;
  private static final int COMMON_VALUES_TRIED = 3;
  private static final double LARGEST_FACTOR = 4.5;
  private static final double LARGEST_COMMON_VALUE = 1e8;

  /** Positive values, each with the number of rows that have it, the most frequent first. */
  record Homes(double[] values, double[] counts) {
    double roundShare(double factor) {
      double round = 0;
      double all = 0;
      for (int i = 0; i < values.length; i++) {
        round += isRound(values[i] / factor) ? counts[i] : 0;
        all += counts[i];
      }
      return round / all;
    }

    /** The factor that fits the round values best, given one that is nearly right. */
    double refine(double factor) {
      double stated = 0;
      double original = 0;
      for (double value : values) {
        if (isRound(value / factor)) {
          stated += value;
          original += Math.rint(value / factor / ROUND) * ROUND;
        }
      }
      return original > 0 ? stated / original : factor;
    }

    /** Allows for a file that was rounded to whole dollars or to single precision. */
    private static boolean isRound(double value) {
      return Math.abs(value - Math.rint(value / ROUND) * ROUND) <= 1 + 1e-5 * Math.min(value, 1e6);
    }
  }

  static DollarYear declared(double factor, Homes homes) {
    return new DollarYear(factor, null, "declared", homes.roundShare(factor));
  }

  /**
   * The best of the {@code known} factors, by year of prices; or else one inferred from the data.
   */
  static Optional<DollarYear> find(Homes homes, SortedMap<Integer, Double> known) {
    Optional<DollarYear> inferred = infer(homes);
    return known.entrySet().stream()
        .map(
            e ->
                new DollarYear(
                    e.getValue(), e.getKey(), "recognised", homes.roundShare(e.getValue())))
        .filter(DollarYear::fits)
        .filter(
            listed ->
                inferred.isEmpty() || Math.abs(inferred.get().factor / listed.factor - 1) < 1e-4)
        .max(Comparator.comparingDouble(DollarYear::roundShare))
        .or(() -> inferred);
  }

  boolean fits() {
    return roundShare >= ENOUGH;
  }

  /**
   * A common value was some whole number of thousands, which leaves few factors to try. Half the
   * right factor fits too, and even a little better, so take the largest of those that fit well.
   */
  private static Optional<DollarYear> infer(Homes homes) {
    if (homes.values().length < FEWEST_DISTINCT_VALUES) {
      return Optional.empty();
    }
    List<DollarYear> fitting = new ArrayList<>();
    for (double common : Arrays.copyOf(homes.values(), COMMON_VALUES_TRIED)) {
      double most = common > LARGEST_COMMON_VALUE ? 0 : Math.rint(common / ROUND);
      for (double thousands = most; thousands * ROUND * LARGEST_FACTOR >= common; thousands--) {
        double factor = homes.refine(common / (thousands * ROUND));
        fitting.add(new DollarYear(factor, null, "inferred", homes.roundShare(factor)));
      }
    }
    fitting.removeIf(candidate -> !candidate.fits());
    double best = fitting.stream().mapToDouble(DollarYear::roundShare).max().orElse(1);
    return fitting.stream()
        .filter(candidate -> candidate.roundShare >= best - 0.02)
        .max(Comparator.comparingDouble(DollarYear::factor));
  }
}
