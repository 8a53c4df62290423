package dev.reprise.model.participation;

import dev.reprise.testing.ShippedStudy;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each main claim can be overturned, and the report's words follow it. */
class MainClaimsTest {
  @Test
  void theyFollowTheBorrowingLimitAndTheSample(@TempDir Path folder) {
    ShippedStudy study =
        new ShippedStudy(
            folder,
            "participation",
            "periods=8000",
            "burn_in=500",
            "replications=2",
            "sweep_replications=2",
            "swept_limits=[4]",
            "swept_participation=[0.3]");
    study
        .project()
        .edit(
            "stages/participation/model.yaml",
            "limit_other]\n\nstages:",
            "limit_other, {capital_points: 5, bond_points: 16}]\n\nstages:")
        .edit("stages/participation/model.yaml", "[8, 16]", "[5]")
        .edit(
            "stages/participation/model.yaml",
            "[60, 80, 100]",
            "[10], appendix_capital_points: [4], appendix_bond_points: [6]");

    study
        .with("limit_stockholder=16", "last_year=1970")
        .overturns("abstract.wealth", "wealth is concentrated", "does not appear")
        .overturns("abstract.consumption", "and consumption is not", "does not appear")
        .overturns("abstract.investment", "vary more nearly as they would", "A passage is withheld")
        .overturns("abstract.elasticity", "mean, as the paper says", "which is not near")
        .overturns("hall.insignificant", "estimate is significant", "estimate is insignificant, as")
        .overturns("hall.rises", "raises the estimate at every window", "does not always raise")
        .rewords("That concentration is no test", "contrast between wealth and consumption");
    study
        .with("first_year=1970")
        .overturns("hall.level", "on average, not the", "on average, as in");
    study.assertEveryMainClaimWasOverturned();
  }
}
