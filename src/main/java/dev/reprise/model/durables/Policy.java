package dev.reprise.model.durables;

/** What the households of one income state do in each cell. */
interface Policy {
  /** Cells with less mass are skipped, which spares most of the grid. */
  double NEGLIGIBLE = 1e-17;

  /** This period's consumption, and the house and assets carried into the next. */
  record Decision(double consumption, double house, double assets) {}

  /** The share of the cell's households who change houses. */
  double adjustShare(int cell);

  /** Defined where the share that adjusts is below one. */
  Decision keeping(int cell);

  /** Defined where the share that adjusts is above zero. */
  Decision adjusting(int cell);

  /** Adds the households in {@code mass} to the cells that they choose. */
  void move(double[] mass, double[] chosen);
}
