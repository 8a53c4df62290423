package dev.reprise.model.household;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.markov.MarkovChain;
import dev.reprise.stage.StageException;
import dev.reprise.table.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The input {@code profile}: what changes with age, from the youngest to the oldest. */
record AgeProfile(long[] ages, double[] earnings, double[] survival, boolean[] risky) {
  static final List<String> COLUMNS = List.of("age", "earnings", "survival", "risky");

  private static final int MOST_AGES = 2000;

  static AgeProfile of(Table table) {
    int count = table.rowCount();
    if (count < 1 || count > MOST_AGES) {
      throw new StageException(
          "'profile' must have 1 to " + MOST_AGES + " ages, not " + count + ".");
    }
    long[] ages = table.integers("age");
    double[] earnings = table.numbers("earnings");
    double[] survival = table.numbersOrNaN("survival");
    int[] rows =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingLong(row -> ages[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    boolean[] risky = new boolean[count];
    for (int t = 0; t < count; t++) {
      int row = rows[t];
      if (earnings[row] < 0) {
        throw table.badCell(row, "earnings", "an amount of at least 0 (a level, not a log)");
      }
      if (t < count - 1 && !(survival[row] >= 0 && survival[row] <= 1)) {
        throw table.badCell(row, "survival", "a probability from 0 to 1");
      }
      risky[t] = isRisky(table, row);
    }
    if (Vectors.sum(earnings) == 0) {
      throw new StageException("In 'profile', earnings are 0 at every age. Give some income.");
    }
    long[] sorted = Arrays.stream(ages).sorted().toArray();
    requireEvenSteps(sorted);
    return new AgeProfile(
        sorted, Vectors.select(earnings, rows), Vectors.select(survival, rows), risky);
  }

  int count() {
    return ages.length;
  }

  /** The income of each state at the age with this index. */
  double[] income(int t, MarkovChain chain) {
    return Vectors.of(chain.size(), s -> earnings[t] * (risky[t] ? chain.level(s) : 1));
  }

  private static boolean isRisky(Table table, int row) {
    Object value = table.value(row, "risky");
    if (value instanceof Boolean flag) {
      return flag;
    }
    if (value instanceof Number number
        && (number.doubleValue() == 0 || number.doubleValue() == 1)) {
      return number.doubleValue() == 1;
    }
    throw table.badCell(row, "risky", "true or false");
  }

  private static void requireEvenSteps(long[] ages) {
    long step =
        IntStream.range(1, ages.length).mapToLong(t -> ages[t] - ages[t - 1]).min().orElse(1);
    for (int t = 1; t < ages.length; t++) {
      if (ages[t] - ages[t - 1] != Math.max(1, step)) {
        throw new StageException(
            "'profile' must have one row for each age, but "
                + ages[t - 1]
                + " is followed by "
                + ages[t]
                + ". Fill the gap or drop the repeat in the stage that makes it.");
      }
    }
  }
}
