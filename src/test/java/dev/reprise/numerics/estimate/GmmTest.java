package dev.reprise.numerics.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.numerics.Vectors;
import dev.reprise.numerics.sample.Seeds;
import dev.reprise.testing.Needs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GmmTest {
  private static final int ROWS = 300;
  private static final double[] START = {1, 0};

  /** A heteroskedastic y, an endogenous x, and instruments with Z'Z/n = I. */
  private record Data(double[] y, double[] x, double[][] z) {
    static Data draw(long seed) {
      RandomGenerator random = Seeds.stream(seed);
      double[][] z = new double[4][];
      z[0] = Vectors.ones(ROWS);
      for (int m = 1; m < z.length; m++) {
        double[] raw = DoubleStream.generate(random::nextGaussian).limit(ROWS).toArray();
        double[] own = Ols.fit(raw, Arrays.copyOf(z, m)).orElseThrow().residuals();
        z[m] = new double[ROWS];
        Vectors.addScaled(z[m], Math.sqrt(ROWS / Vectors.dot(own, own)), own);
      }
      Data data = new Data(new double[ROWS], new double[ROWS], z);
      for (int i = 0; i < ROWS; i++) {
        double shock = random.nextGaussian();
        data.x[i] = 0.5 * z[1][i] + 0.3 * z[2][i] + 0.5 * shock + 0.2 * random.nextGaussian();
        data.y[i] = 2 * Math.exp(0.5 * data.x[i]) + shock * (1 + Math.abs(z[3][i]));
      }
      return data;
    }
  }

  /** One row's residual, then its derivatives. */
  private interface Row {
    double[] at(int row, double[] parameters);
  }

  private static Equations equation(Row row) {
    return new Equations() {
      @Override
      public int count() {
        return 1;
      }

      @Override
      public void evaluate(double[] parameters, double[][] residuals, double[][][] derivatives) {
        for (int i = 0; i < ROWS; i++) {
          double[] values = row.at(i, parameters);
          residuals[0][i] = values[0];
          for (int j = 0; j < parameters.length; j++) {
            derivatives[0][j][i] = values[j + 1];
          }
        }
      }
    };
  }

  private static Equations linear(Data data) {
    return equation((i, p) -> new double[] {data.y[i] - p[0] - p[1] * data.x[i], -1, -data.x[i]});
  }

  private static Equations exponential(Data data) {
    return equation(
        (i, p) -> {
          double e = Math.exp(p[1] * data.x[i]);
          return new double[] {data.y[i] - p[0] * e, -e, -p[0] * data.x[i] * e};
        });
  }

  @Property(tries = 15, seed = "2")
  void oneLinearStepIsTwoStageLeastSquares(@ForAll long seed) {
    Data data = Data.draw(seed);
    Groups clusters = Groups.of(LongStream.range(0, ROWS).map(i -> i % 17).toArray());

    GmmFit fit = Gmm.fit(linear(data), data.z, START, Gmm.Steps.ONE, null);

    Regression peer =
        Regression.twoStage(data.y, new double[][] {data.z[0], data.x}, data.z).orElseThrow();
    assertThat(fit.estimates()).containsExactly(peer.coefficients(), within(1e-10));
    assertThat(fit.robustErrors()).containsExactly(Ols.robustErrors(peer), within(1e-10));
    assertThat(fit.clusteredErrors(clusters))
        .containsExactly(peer.clusteredErrors(clusters), within(1e-10));
    assertThat(fit.j()).isNaN();
  }

  @Test
  void aWeakInstrumentsFIsItsSquaredFirstStageT() {
    Data data = Data.draw(3);
    double[][] z = {data.z[0], data.z[3]};
    Regression first = Ols.fit(data.x, z).orElseThrow();
    double t = first.coefficients()[1] / Ols.robustErrors(first)[1];

    assertThat(Gmm.fit(linear(data), z, START, Gmm.Steps.TWO, null).firstStageF(1))
        .isCloseTo(t * t, within(0.05 * t * t));
  }

  @Test
  void clusteredWeightsSeeThroughRepeatedRows() {
    Data data = Data.draw(4);
    for (double[] column : List.of(data.y, data.x, data.z[1], data.z[2], data.z[3])) {
      System.arraycopy(column, 0, column, ROWS / 2, ROWS / 2);
    }
    Groups twins = Groups.of(LongStream.range(0, ROWS).map(i -> i % (ROWS / 2)).toArray());

    assertThat(Gmm.fit(exponential(data), data.z, START, Gmm.Steps.TWO, twins).j())
        .isCloseTo(
            Gmm.fit(exponential(data), data.z, START, Gmm.Steps.TWO, null).j() / 2, within(1e-6));
  }

  @Test
  void aMinimumThatIsNotARootHasNotConverged() {
    Equations noRoot = equation((i, p) -> new double[] {1 + p[0] * p[0], 2 * p[0]});

    GmmFit fit =
        Gmm.fit(
            noRoot, new double[][] {Vectors.ones(ROWS)}, new double[] {0.7}, Gmm.Steps.TWO, null);

    assertThat(fit.status()).isEqualTo(Gmm.Status.STALLED);
    assertThat(fit.robustErrors()[0]).isNaN();
  }

  @Test
  void collinearInstrumentsAreSingular() {
    Data data = Data.draw(5);
    double[][] z = {data.z[0], data.z[1], data.z[1]};
    assertThat(Gmm.fit(linear(data), z, START, Gmm.Steps.TWO, null).status())
        .isEqualTo(Gmm.Status.SINGULAR);
  }

  @Test
  void agreesWithR(@TempDir Path folder) throws IOException, InterruptedException {
    Needs.succeeds("Rscript", "-e", "stopifnot(nzchar(system.file(package = 'gmm')))");
    Data data = Data.draw(6);
    Files.write(
        folder.resolve("data.txt"),
        IntStream.range(0, ROWS)
            .mapToObj(
                i ->
                    data.y[i]
                        + " "
                        + data.x[i]
                        + " 1 "
                        + data.z[1][i]
                        + " "
                        + data.z[2][i]
                        + " "
                        + data.z[3][i])
            .toList());
    Files.writeString(
        folder.resolve("peer.R"),
        """
        suppressMessages(library(gmm))
        d <- as.matrix(read.table("data.txt"))
        g <- function(p, d) (d[, 1] - p[1] * exp(p[2] * d[, 2])) * d[, 3:6]
        show <- function(...) {
          fit <- gmm(g, d, c(1, 0), vcov = "iid", centeredVcov = FALSE, method = "BFGS",
                     control = list(reltol = 1e-15, ndeps = c(1e-6, 1e-6)), ...)
          cat(sprintf("%.10f", c(coef(fit), sqrt(diag(vcov(fit))), specTest(fit)$test)), "\\n")
        }
        show(wmatrix = "ident")
        show(type = "twoStep")
        show(type = "iterative", crit = 1e-9)
        """);
    Process r =
        new ProcessBuilder("Rscript", "peer.R")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(r.waitFor()).as(output).isZero();

    for (Gmm.Steps steps : Gmm.Steps.values()) {
      double[] peer =
          Arrays.stream(output.lines().toList().get(steps.ordinal()).trim().split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      GmmFit fit = Gmm.fit(exponential(data), data.z, START, steps, null);
      assertThat(fit.estimates())
          .as(steps.name())
          .containsExactly(Arrays.copyOf(peer, 2), within(1e-6));
      // After two steps R's errors take a fresh weight for the efficient one; ours are a sandwich.
      assertThat(fit.robustErrors())
          .as(steps.name())
          .containsExactly(
              Arrays.copyOfRange(peer, 2, 4), within(steps == Gmm.Steps.TWO ? 1e-3 : 1e-6));
      if (steps != Gmm.Steps.ONE) {
        assertThat(new double[] {fit.j(), fit.jProbability()})
            .as(steps.name())
            .containsExactly(Arrays.copyOfRange(peer, 4, 6), within(1e-4));
      }
    }
  }
}
