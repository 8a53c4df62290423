/**
 * Alan, Attanasio and Browning, "Estimating Euler Equations with Noisy Data: Two Exact GMM
 * Estimators". Equation numbers are the paper's.
 *
 * <p>For the estimators, start at {@link dev.reprise.model.euler.EulerEquations} and then {@link
 * dev.reprise.model.euler.Estimation}; for the appendix's household, at {@link
 * dev.reprise.model.euler.LifeCycle}.
 */
package dev.reprise.model.euler;
