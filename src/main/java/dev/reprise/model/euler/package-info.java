/**
 * Alan, Attanasio and Browning, "Estimating Euler Equations with Noisy Data: Two Exact GMM
 * Estimators". Equation numbers are the paper's.
 *
 * <ul>
 *   <li>Table 4: {@code Economy}.
 *   <li>The appendix's life-cycle problem: {@code Solver}, which repeats {@code EulerStep}. {@code
 *       Simulation} draws panels from its {@code Solution}.
 *   <li>The estimators, (8) and (10) to (12): {@code Estimator} lists them, {@code EulerEquations}
 *       and {@code LogLinear} are their residuals, and {@code Estimation} fits them to a {@code
 *       Panel} as {@code Search} says.
 *   <li>Tables 1 and 2: {@code MonteCarloModel}, with other rules of search in {@code Alternative}.
 *   <li>Table 3: {@code EstimateModel}.
 * </ul>
 */
package dev.reprise.model.euler;
