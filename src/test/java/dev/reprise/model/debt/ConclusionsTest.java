package dev.reprise.model.debt;

import dev.reprise.testing.ShippedStudy;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConclusionsTest {
  @Test
  void eachMainClaimAndItsWordsFollowTheResults(@TempDir Path folder) {
    ShippedStudy study =
        new ShippedStudy(
            folder,
            "debt",
            "replications=20",
            "check_replications=3",
            "grid={policy_points: 60, histogram_points: 400}",
            "coarse_grid={policy_points: 40, histogram_points: 100, years: 72}");

    study
        .with("rho_z=0.995")
        .overturns("findings.debt_2003", "which reproduces", "which does not reproduce")
        .overturns("findings.inequality_share", "conclusion holds", "conclusion does not hold")
        .rewords("The trend comes from inequality", "A passage is withheld")
        .overturns("findings.timing", "moves little until 1984", "does not show the paper")
        .overturns("findings.gini_consumption", "rises about half", "does not rise half")
        .overturns("findings.gini_wealth", "rises far more", "fails to rise far more");
    study
        .with("band=two_to_eight", "rho_z=0", "high_spread=0.385")
        .rewords("We judge the paper", "We judge the usual band")
        .overturns("findings.significant", "growth is significantly", "no significant correlation")
        .overturns("nonlinear.debt_2003", "does not come out as printed", "comes out as printed");
    study.assertEveryMainClaimWasOverturned();
  }
}
