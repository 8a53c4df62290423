package dev.reprise.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * The one rule for numbers.
 *
 * @param start 0 for a level; for a change, the printed value that it starts from
 * @param se our simulation error at the paper's simulation size, or 0
 * @param tolerance the claim's own bound, which can only tighten the usual one
 */
public record NumberRule(Printed printed, double start, double se, OptionalDouble tolerance) {
  private static final double CLOSE_SHARE = 0.05;
  private static final double CLOSE_ERRORS = 2;

  /** Keeps a value that lies on a bound in decimal from falling outside it in binary. */
  public static final double SLACK = 1 + 1e-9;

  public Verdict verdict(double ours) {
    if (isWithin(printed.unit() / 2, ours)) {
      return Verdict.MATCH;
    }
    double usual = usualTolerance();
    return isWithin(Math.min(usual, tolerance.orElse(usual)), ours) && !losesItsStars(ours)
        ? Verdict.CLOSE
        : Verdict.DIFFERS;
  }

  public double usualTolerance() {
    return Math.max(Math.max(CLOSE_SHARE * size(), printed.unit()), CLOSE_ERRORS * se);
  }

  /** Why the verdict is more lenient, or stricter, than a reader would expect. */
  public List<Caveat> caveats(double ours) {
    List<Caveat> caveats = new ArrayList<>();
    Verdict verdict = verdict(ours);
    if (verdict == Verdict.DIFFERS && losesItsStars(ours)) {
      String how =
          ours * printed.starredSign() < 0 ? "has the other sign" : "is nearer to zero than to it";
      caveats.add(new Caveat("", "The paper stars this estimate, and ours " + how + ".", ""));
    }
    if (verdict == Verdict.CLOSE && !isWithin(CLOSE_SHARE * size(), ours)) {
      caveats.add(wide(ours));
    }
    if (verdict == Verdict.CLOSE && printed.isCount() && ours == Math.rint(ours)) {
      double gap = ours - printed.value();
      caveats.add(
          new Caveat(
              "not the exact count",
              "Close, but if this is a count it should be exact.",
              String.format(
                  Locale.ROOT, "Ours is %,.0f %s.", Math.abs(gap), gap < 0 ? "fewer" : "more")));
    }
    return caveats;
  }

  private Caveat wide(double ours) {
    String within =
        isWithin(printed.unit(), ours)
            ? "one unit of the last printed digit"
            : "two simulation standard errors";
    String off =
        size() == 0 ? "" : Printed.plain(100 * Math.abs(ours - printed.value()) / size()) + "% off";
    return new Caveat(
        off,
        "More than 5% off, and close only because it is within " + within + ".",
        off.isEmpty() ? "" : "It is " + off + ".");
  }

  /** Stars say that an estimate is not zero, and on which side it lies. */
  private boolean losesItsStars(double ours) {
    return printed.starredSign() != 0
        && ours * printed.starredSign() <= Math.abs(printed.value()) / 2;
  }

  private double size() {
    return Math.abs(printed.value() - start);
  }

  private boolean isWithin(double bound, double ours) {
    return Math.abs(ours - printed.value()) - 4 * Math.ulp(printed.value()) <= bound * SLACK;
  }
}
