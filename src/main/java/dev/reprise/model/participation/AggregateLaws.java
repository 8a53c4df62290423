package dev.reprise.model.participation;

import java.util.Arrays;
import java.util.List;

/** Next period's capital and bonds, and the bond price, at each node of the grid. */
record AggregateLaws(double[] nextCapital, double[] nextBonds, double[] bondPrice) {
  static AggregateLaws of(List<Allocation> nodes) {
    return new AggregateLaws(
        nodes.stream().mapToDouble(Allocation::nextCapital).toArray(),
        nodes.stream().mapToDouble(Allocation::nextBonds).toArray(),
        nodes.stream().mapToDouble(Allocation::bondPrice).toArray());
  }

  /** These laws, moved a share of the way to others. */
  AggregateLaws towards(AggregateLaws target, double share) {
    return new AggregateLaws(
        mix(nextCapital, target.nextCapital, share),
        mix(nextBonds, target.nextBonds, share),
        mix(bondPrice, target.bondPrice, share));
  }

  private static double[] mix(double[] from, double[] to, double share) {
    double[] mixed = new double[from.length];
    Arrays.setAll(mixed, i -> from[i] + share * (to[i] - from[i]));
    return mixed;
  }
}
