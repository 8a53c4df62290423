package dev.reprise.model.portfolio;

/** What a household holds in stocks and consumes, or why a solver has no answer for it. */
record Choice(double holding, double consumption, String status) {
  static Choice of(double holding, double consumption) {
    return new Choice(holding, consumption, "ok");
  }

  static Choice none(String why) {
    return new Choice(Double.NaN, Double.NaN, why);
  }

  static Choice infeasible(double resources, double needs) {
    return none(
        "infeasible: income can fall toward zero, so subsistence is safe only with "
            + Numbers.brief(needs)
            + " in hand, and this bracket has "
            + Numbers.brief(resources));
  }
}
