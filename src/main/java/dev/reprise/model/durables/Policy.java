package dev.reprise.model.durables;

/** What the households of one income state do in each cell. */
interface Policy {
  /** Receives the cells that a decision leads to, each with a positive share of households. */
  interface Destinations {
    void add(int cell, double share);
  }

  /** This period's consumption, and the house and assets carried into the next. */
  record Decision(double consumption, double house, double assets) {}

  /** The share of the cell's households who change houses. */
  double adjustShare(int cell);

  /** Defined where the share that adjusts is below one. */
  Decision keeping(int cell);

  /** Defined where the share that adjusts is above zero. */
  Decision adjusting(int cell);

  /** Sends {@code share} of the cell's households where those who adjust, or keep, choose. */
  void move(int cell, boolean adjusts, double share, Destinations destinations);

  /** Sends all of the cell's households to the cells that they choose. */
  default void move(int cell, Destinations destinations) {
    double adjusters = adjustShare(cell);
    if (adjusters < 1) {
      move(cell, false, 1 - adjusters, destinations);
    }
    if (adjusters > 0) {
      move(cell, true, adjusters, destinations);
    }
  }
}
