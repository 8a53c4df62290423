package dev.reprise.numerics.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FixedEffectsTest {
  @Property(seed = "7", tries = 40)
  void leavesWhatDummiesWouldLeave(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int rows = random.nextInt(2, 60);
    double[] weights = random.doubles(rows, 0.01, 10).toArray();
    double[] roots = Vectors.of(rows, i -> Math.sqrt(weights[i]));
    double[] x = random.doubles(rows).toArray();
    List<Groups> sets = new ArrayList<>();
    List<LeastSquares.Variable> dummies = new ArrayList<>();
    for (int f = random.nextInt(1, 5); f > 0; f--) {
      Groups set = Groups.of(random.longs(rows, 0, random.nextInt(1, 25)).toArray());
      sets.add(set);
      IntStream.range(0, set.count())
          .mapToObj(group -> Vectors.of(rows, i -> set.of(i) == group ? roots[i] : 0))
          .forEach(dummy -> dummies.add(new LeastSquares.Variable(dummy, 1e-9)));
    }
    LeastSquares fit = new LeastSquares(Vectors.times(x, roots), dummies, List.of(), List.of());

    assertThat(Vectors.times(new FixedEffects(sets, weights).remove(x), roots))
        .containsExactly(fit.residuals(), within(1e-8));
    if (sets.size() <= 2) {
      assertThat(FixedEffects.rank(sets)).isEqualTo(fit.rank());
    } else {
      assertThat(FixedEffects.rank(sets)).isGreaterThanOrEqualTo(fit.rank());
    }
  }

  /** Each worker links one firm to the next, the worst case for an iteration. */
  @Test
  void removesEffectsAlongALongChain() {
    long[] workers = LongStream.range(0, 4000).map(i -> i / 2).toArray();
    long[] firms = LongStream.range(0, 4000).map(i -> (i + 1) / 2).toArray();
    double[] x = Vectors.of(4000, i -> Math.sin(workers[i]) + firms[i]);
    FixedEffects effects =
        new FixedEffects(List.of(Groups.of(workers), Groups.of(firms)), Vectors.ones(4000));
    assertThat(Vectors.sumOfSquares(effects.remove(x))).isLessThan(1e-16);
  }
}
