package dev.reprise.compare;

import dev.reprise.claims.Caveat;
import dev.reprise.claims.NumberRule;
import dev.reprise.claims.Printed;
import dev.reprise.claims.Verdict;
import dev.reprise.compare.Measurements.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/**
 * The verdict on a claim that has a value, and how sure it is.
 *
 * @param ownSe the simulation error of our value
 */
record Assessment(Verdict verdict, Optional<Double> ownSe, List<Caveat> caveats) {
  /** The t statistic that earns one star. */
  private static final double ONE_STAR = 1.645;

  private static final Caveat ERRORS_UNSAID =
      new Caveat(
          "close only if its error is a simulation error",
          "Nothing says that the column se is a simulation error. If it is not one, this differs.",
          "");

  /** Where a change starts: in the paper, and in our results if they say. */
  record Change(Printed from, Optional<Measurement> ours) {
    double start() {
      return ours.flatMap(Measurement::value).orElse(from.value());
    }

    double start(long seed) {
      return ours.map(known -> known.otherSeeds().get(seed))
          .flatMap(Values.Value::value)
          .orElse(start());
    }
  }

  static Assessment of(Claim claim, Measurement measured, Optional<Change> change) {
    Values.Value found = measured.found().orElseThrow();
    // A change is judged as the level that ours would reach from the paper's start.
    double from = change.map(known -> known.from().value()).orElse(0.0);
    double ours = found.value().orElseThrow() - change.map(Change::start).orElse(0.0) + from;
    Map<Long, Optional<Double>> others = new TreeMap<>();
    measured
        .otherSeeds()
        .forEach(
            (seed, other) ->
                others.put(
                    seed,
                    other
                        .value()
                        .map(
                            value ->
                                value
                                    - change.map(known -> known.start(seed)).orElse(0.0)
                                    + from)));

    List<Caveat> caveats = new ArrayList<>();
    DoubleFunction<Verdict> rule = value -> value == 1 ? Verdict.MATCH : Verdict.DIFFERS;
    double best = ours;
    if (claim.bound().isPresent()) {
      rule = claim.bound().get()::verdict;
      best = claim.bound().get().middle();
      caveats.add(
          claim
              .bound()
              .get()
              .caveat(
                  ours, found.text().filter(text -> !text.contains(claim.show(ours))).isEmpty()));
    } else if (claim.number().isPresent()) {
      NumberRule number = numberRule(claim, from, claim.simulationError(found).orElse(0.0));
      rule = number::verdict;
      best = number.printed().value();
      change.ifPresent(known -> caveats.add(changed(number.printed(), known, ours - from)));
      caveats.addAll(number.caveats(ours));
      if (claim.settings().find("simulated").isEmpty()
          && number.verdict(ours)
              != new NumberRule(number.printed(), from, 0, number.tolerance()).verdict(ours)) {
        caveats.add(ERRORS_UNSAID);
      }
      unstarred(claim, found, rule.apply(ours)).ifPresent(caveats::add);
      restarred(claim, found).ifPresent(caveats::add);
    }
    Optional<Double> ownSe =
        found
            .ownSe()
            .or(() -> SeedDependence.spread(ours, others.values()))
            .or(() -> found.se().filter(unused -> claim.settings().flag("simulated")))
            .filter(unused -> !claim.isYesOrNo() && Double.isFinite(ours));
    new SeedDependence(rule, best).caveat(ours, ownSe, others).ifPresent(caveats::add);
    return new Assessment(rule.apply(ours), ownSe, caveats);
  }

  private static NumberRule numberRule(Claim claim, double from, double se) {
    Printed printed = claim.number().orElseThrow();
    NumberRule rule =
        new NumberRule(printed, from, se, claim.settings().tolerance(printed.value() - from));
    // With a simulation error the usual bound moves with each run, so there it only caps this one.
    if (se == 0 && rule.tolerance().orElse(0) > rule.usualTolerance() * NumberRule.SLACK) {
      throw claim
          .settings()
          .find("tolerance")
          .orElseThrow()
          .error(
              "this tolerance is looser than the usual "
                  + Printed.plain(rule.usualTolerance())
                  + " for '"
                  + claim.label()
                  + "'. Tighten or remove it.");
    }
    return rule;
  }

  private static Caveat changed(Printed level, Change change, double ours) {
    Printed printed = level.minus(change.from());
    String theirs = signed(printed.dress(printed.value()));
    String mine = signed(printed.dress(ours));
    return new Caveat(
        "judged on its change: printed " + theirs + ", ours " + mine,
        "Judged on its change from the starting value, not as a level.",
        "The printed change is "
            + theirs
            + " from "
            + change.from().dress(change.from().value())
            + ", and ours is "
            + mine
            + " from "
            + change.from().dress(change.start())
            + ".");
  }

  private static String signed(String number) {
    return number.startsWith("-") ? number : "+" + number;
  }

  /** The verdict stands, since the paper and the program may mean other levels by their stars. */
  private static Optional<Caveat> restarred(Claim claim, Values.Value found) {
    return found
        .stars()
        .filter(stars -> stars != FileValues.stars(claim.printed()))
        .map(
            stars ->
                new Caveat(
                    "the stars differ",
                    "The stars differ from the paper's.",
                    "Ours has " + (stars == 0 ? "none" : "*".repeat(stars.intValue())) + "."));
  }

  private static Optional<Caveat> unstarred(Claim claim, Values.Value found, Verdict verdict) {
    boolean starred = claim.number().orElseThrow().starredSign() != 0;
    return found
        .se()
        .filter(unused -> starred && verdict.holds() && !claim.settings().flag("simulated"))
        .map(se -> Math.abs(found.value().orElseThrow()) / se)
        .filter(t -> t < ONE_STAR)
        .map(
            t ->
                new Caveat(
                    "ours is not significant",
                    "The paper stars this estimate, but ours is not significant at the 10% level.",
                    "Its t statistic is " + Printed.plain(t) + "."));
  }
}
