package dev.reprise.model.debt;

/**
 * One source of disturbance, in deviations from the steady state. Each year's value comes as a
 * surprise, and is then expected to decay at the rate {@code persistence}.
 *
 * @param income what it adds to earnings, as {@code income[year][agent]}
 * @param ltv what it adds to the loan-to-value ratio in each year
 */
record Shock(double persistence, double[][] income, double[] ltv) {}
