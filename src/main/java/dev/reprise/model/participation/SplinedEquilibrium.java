package dev.reprise.model.participation;

import dev.reprise.model.participation.Economy.Cash;
import dev.reprise.numerics.interpolate.BicubicSpline;
import java.util.List;
import java.util.stream.DoubleStream;

/** An equilibrium known at the nodes of a grid. Between them, consumption follows the budgets. */
final class SplinedEquilibrium extends Equilibrium {
  private static final int FIELDS = 5;

  private final BicubicSpline[] splines;
  private final double[] fields = new double[FIELDS];

  SplinedEquilibrium(Economy economy, StateGrid grid, List<Allocation> nodes) {
    super(economy, grid.minCapital(), grid.maxCapital());
    splines = grid.splines(FIELDS);
    StateGrid.fit(splines, nodes.stream().flatMapToDouble(SplinedEquilibrium::fields).toArray());
  }

  private static DoubleStream fields(Allocation node) {
    return DoubleStream.of(
        node.nextCapital(),
        node.nextBonds(),
        node.bondPrice(),
        node.logStockholderValue(),
        node.logOtherValue());
  }

  @Override
  Allocation at(double capital, double bonds, int z) {
    splines[z].evaluate(capital, bonds, fields);
    double nextCapital = fields[0];
    double nextBonds = economy.withinLimits(fields[1]);
    double price = fields[2];
    Cash cash = economy.cash(capital, bonds, z);
    return new Allocation(
        nextCapital,
        nextBonds,
        price,
        Math.log(economy.stockholderConsumption(cash, nextCapital, price * nextBonds)),
        fields[3],
        Math.log(economy.otherConsumption(cash, price * nextBonds)),
        fields[4]);
  }
}
