package dev.reprise.model.debt;

/**
 * The first-order solution, as differences from the steady state. Arrays run {@code [year][agent]}.
 *
 * @param expected the consumption that each agent expects next year
 * @param residual the largest excess demand for bonds in any year, over income
 */
record Deviations(
    double[] rate,
    double[][] consumption,
    double[][] housing,
    double[][] debt,
    double[][] expected,
    double residual) {}
