package dev.reprise.model.euler;

import dev.reprise.numerics.estimate.Gmm;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import java.util.List;
import java.util.Locale;

/** Where gamma is sought, which roots count, and how the overidentified GMM-LN is weighted. */
record Search(
    double gammaMin,
    double gammaMax,
    boolean keepSpurious,
    Gmm.Steps steps,
    boolean clusteredWeight) {
  static final List<Param> PARAMS =
      List.of(
          Param.number("gamma_min", "the lowest gamma that counts as a solution").orElse(0.05),
          Param.number("gamma_max", "the highest gamma that counts as a solution").orElse(50),
          Param.flag("keep_spurious", "whether roots that look spurious count like any other")
              .orElse(false),
          Param.text("steps", "how often GMM-LN is estimated", "one", "two", "iterated")
              .orElse("two"),
          Param.text(
                  "weighting",
                  "whether GMM-LN's weight allows for correlation within a household",
                  "robust",
                  "household")
              .orElse("robust"));

  static Search from(Params params) {
    double low = params.number("gamma_min");
    double high = params.number("gamma_max");
    params.require("gamma_min", low >= -100, "at least -100");
    params.require("gamma_max", high > low && high <= 1000, "above gamma_min and at most 1000");
    return new Search(
        low,
        high,
        params.flag("keep_spurious"),
        Gmm.Steps.valueOf(params.text("steps").toUpperCase(Locale.ROOT)),
        params.text("weighting").equals("household"));
  }

  boolean discards(Root root) {
    return root.spurious() && !keepSpurious;
  }

  boolean covers(double gamma) {
    return gamma > gammaMin && gamma < gammaMax;
  }
}
