package dev.reprise.model.debt;

import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The agents in their initial steady state. Each array has one entry an agent. */
record Population(
    boolean[] patient, double[] income, double[] debt, double[] consumption, double[] housing) {

  /** Only the debts of patient agents are read; collateral fixes the others. */
  static Population of(Economy economy, boolean[] patient, double[] income, double[] patientDebt) {
    int size = income.length;
    double[] debt = new double[size];
    double[] consumption = new double[size];
    double[] housing = new double[size];
    for (int i = 0; i < size; i++) {
      debt[i] = patient[i] ? patientDebt[i] : economy.impatientDebt(income[i]);
      consumption[i] =
          patient[i]
              ? economy.patientConsumption(income[i], debt[i])
              : economy.impatientConsumption(income[i]);
      housing[i] = economy.housingToConsumption(patient[i]) * consumption[i];
    }
    return new Population(patient, income, debt, consumption, housing);
  }

  int size() {
    return income.length;
  }

  /** The first agent whose interest takes up all income, if any. */
  OptionalInt insolvent() {
    return IntStream.range(0, size()).filter(i -> !(consumption[i] > 0)).findFirst();
  }

  /** The entries of one group of agents. */
  double[] among(boolean patientGroup, double[] values) {
    return IntStream.range(0, size())
        .filter(i -> patient[i] == patientGroup)
        .mapToDouble(i -> values[i])
        .toArray();
  }
}
