/**
 * Gruber and Martin (2003), "Precautionary Savings and the Wealth Distribution with Illiquid
 * Durables". Equation numbers are the paper's.
 *
 * <p>Start at {@link dev.reprise.model.durables.Budget} and {@link
 * dev.reprise.model.durables.KeepOrAdjust} for the household, and at {@link
 * dev.reprise.model.durables.Solver} for the equilibrium.
 *
 * <p>The searches magnify a change in the last bit to the fifth digit. So powers and logarithms
 * come from {@code FastMath}, which unlike {@code Math} gives the same bits on every processor.
 */
package dev.reprise.model.durables;
