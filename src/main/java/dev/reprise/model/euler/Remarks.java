package dev.reprise.model.euler;

import dev.reprise.numerics.sample.Summaries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a reader of an estimate should know, in words. */
final class Remarks {
  /** Staiger and Stock's rule of thumb for a first-stage F. */
  private static final double WEAK = 10;

  /** A mean rate above this is far more likely gross, or in percent, than true. */
  private static final double IMPLAUSIBLE_RATE = 0.5;

  private Remarks() {}

  static List<String> onPanel(Panel panel, boolean sizeUnused) {
    List<String> remarks = new ArrayList<>();
    if (sizeUnused) {
      remarks.add("theta is left out: no family changes size");
    }
    if (Summaries.mean(panel.rate()) > IMPLAUSIBLE_RATE) {
      remarks.add("real_rate averages over 50%: it must be net and a fraction, 0.05 for 5%");
    }
    return remarks;
  }

  /** "ok" if there is nothing to remark on. */
  static String status(Estimate estimate, double gammaF, double thetaF, List<String> onPanel) {
    List<String> remarks = new ArrayList<>();
    String roots =
        estimate.roots().stream()
            .map(root -> describe(root, estimate.parameters().contains(Parameter.THETA)))
            .collect(Collectors.joining(", "));
    if (estimate.outcome() != EstimationStatus.SOLVED) {
      remarks.add(estimate.outcome().meaning() + (roots.isEmpty() ? "" : ": " + roots));
    } else if (estimate.roots().size() > 1) {
      remarks.add("several roots, and of those that count this is nearest to AGMM: " + roots);
    } else if (estimate.roots().stream().anyMatch(Root::spurious)) {
      remarks.add("kept although doubtful: " + roots);
    }
    if (gammaF < WEAK) {
      remarks.add("gamma is weakly identified (first-stage F = " + rounded(gammaF) + ")");
    }
    if (thetaF < WEAK) {
      remarks.add("theta is weakly identified (first-stage F = " + rounded(thetaF) + ")");
    }
    remarks.addAll(onPanel);
    return remarks.isEmpty() ? "ok" : String.join("; ", remarks);
  }

  private static String describe(Root root, boolean withSize) {
    return "gamma = "
        + rounded(root.gamma())
        + (withSize ? " with theta = " + rounded(root.theta()) : "")
        + (root.spurious() ? " (spurious: " + root.flaw() + ")" : "");
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
