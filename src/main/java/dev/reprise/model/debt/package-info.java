/**
 * Iacoviello (2008), "Household Debt and Income Inequality, 1963-2003". Equation numbers are the
 * paper's.
 *
 * <ul>
 *   <li>Table 1 and the steady state: {@code Economy}, and a {@code Population} from {@code
 *       InitialDistribution}.
 *   <li>The linear model, (1) to (7): {@code LinearSolver}. Each agent follows a {@code
 *       LinearRule}, at the rates that clear the {@code BondMarket}.
 *   <li>The shocks of Section 3.3 and Appendix B: {@code Aggregates} and {@code IncomeShocks}.
 *   <li>Sections 3 to 5: {@code Simulation} and its {@code Measures}.
 *   <li>Section 6: {@code NonlinearEconomy}, {@code StationarySolver} and {@code TransitionSolver}.
 *       A {@code Group} is one kind of {@code Household} with its distribution.
 * </ul>
 *
 * <p>Debt is positive, so that a lender holds negative debt.
 */
package dev.reprise.model.debt;
