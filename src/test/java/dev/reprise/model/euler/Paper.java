package dev.reprise.model.euler;

import dev.reprise.model.Runs;
import java.util.HashMap;
import java.util.Map;

/** The paper's calibration, for tests to vary. */
final class Paper {
  private Paper() {}

  /** Table 4, overridden by pairs of a name and a value. */
  static Map<String, Object> with(Object... changes) {
    Map<String, Object> params =
        new HashMap<>(
            Map.of(
                "beta",
                0.95,
                "gamma",
                4,
                "periods",
                100,
                "sigma_n",
                0.02,
                "sigma_u",
                0.1,
                "mu",
                0.05,
                "rho",
                0.6,
                "sigma_r",
                0.025,
                "rates",
                "household",
                "households",
                100));
    return Runs.with(params, changes);
  }
}
