/**
 * Iacoviello (2008), "Household Debt and Income Inequality, 1963-2003". Equation numbers are the
 * paper's, and debt is positive, so that a lender holds negative debt.
 *
 * <p>For Sections 2 to 5, start at {@link dev.reprise.model.debt.LinearEconomy}; for Section 6, at
 * {@link dev.reprise.model.debt.StationaryEconomy}.
 */
package dev.reprise.model.debt;
