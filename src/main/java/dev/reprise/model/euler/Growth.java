package dev.reprise.model.euler;

/** What changes from year t to t + years, for each row of a sample. The return is gross. */
record Growth(int years, double[] consumption, double[] size, double[] compoundReturn) {
  static Growth over(int years, Panel panel, int[] rows) {
    Growth growth =
        new Growth(
            years, new double[rows.length], new double[rows.length], new double[rows.length]);
    for (int i = 0; i < rows.length; i++) {
      int now = rows[i];
      growth.consumption[i] = panel.logConsumption()[now + years] - panel.logConsumption()[now];
      growth.size[i] = panel.size()[now + years] - panel.size()[now];
      growth.compoundReturn[i] = 1;
      for (int lead = 1; lead <= years; lead++) {
        growth.compoundReturn[i] *= 1 + panel.rate()[now + lead];
      }
    }
    return growth;
  }

  /** Fills in R (c'/c)^-gamma exp(theta dZ): equation (10) before discounting. */
  double[] marginalReturn(double gamma, double theta, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = compoundReturn[i] * Math.exp(theta * size[i] - gamma * consumption[i]);
    }
    return result;
  }

  double[] marginalReturn(double gamma, double theta) {
    return marginalReturn(gamma, theta, new double[consumption.length]);
  }
}
