package dev.reprise.model.euler;

import dev.reprise.testing.ShippedStudy;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each main claim can be overturned, and the report's words follow it. */
class MainClaimsTest {
  private static final String IGNORING =
      "overall.ignoring-noise-biases-beta-down-and-a-longer-panel-does-not-cure-it";
  private static final String LOGNORMAL_WINS =
      "household.gmm-ln-estimates-gamma-better-than-agmm-and-egmm";
  private static final String COMMON_RATES =
      "common.gmm-ln-and-gmm-d-have-negligible-bias-for-gamma";
  private static final String BOTH_WIN =
      "overall.in-short-panels-both-beat-agmm-and-egmm-for-gamma";

  /** The study on few and short lives. */
  static ShippedStudy small(Path folder) {
    ShippedStudy study =
        new ShippedStudy(
            folder,
            "euler",
            "periods=30",
            "replications=20",
            "seed=5",
            "noise_replications=2",
            "other_searches=2",
            "large_households=50",
            "large_replications=2",
            "resamples=5");
    study
        .project()
        .edit(
            "stages/euler/model.yaml",
            "households, seed]",
            "households, seed, {income_points: 3}]");
    return study;
  }

  @Test
  void thoseAboutTheMonteCarloFollowItsDesign(@TempDir Path folder) {
    ShippedStudy study = small(folder);
    // With a nearly predictable rate and almost no noise, every estimator does well.
    study
        .with("nu=0.0001", "rho=-0.97", "sigma_r=0.01", "keep_spurious=false")
        .overturns(IGNORING, "pulls the median estimate", "leaves no clear bias")
        .overturns("abstract.d_beta", "is off on average", "is unbiased for it")
        .overturns(LOGNORMAL_WINS, "is more accurate than", "is no more accurate")
        .overturns(COMMON_RATES, "are clearly biased", "have little bias");

    // We know of no design in which GMM-D beats both usual estimators, so we spoil theirs.
    study
        .project()
        .edit(
            "stages/euler/estimates.sql",
            "replication, gamma_hat,",
            "replication, gamma_hat + 100 * (estimator LIKE '_GMM')::INTEGER AS gamma_hat,");
    study
        .with("nu=0.3")
        .overturns("abstract.ln_beta", "recovers that parameter", "misses that parameter")
        .overturns(BOTH_WIN, "is not borne out", "panels is borne out");
    study.assertEveryMainClaimWasOverturned();
  }
}
