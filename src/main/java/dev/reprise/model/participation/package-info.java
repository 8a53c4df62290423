/**
 * Guvenen (2005), the appendix to "Reconciling Conflicting Evidence on the Elasticity of
 * Intertemporal Substitution". Step numbers are the appendix's.
 *
 * <ul>
 *   <li>The firm, the budgets and utility: {@code Economy} and {@code Preferences}.
 *   <li>The equilibrium: {@code Solver}, which calls {@code TimeIteration} or, with one group,
 *       {@code RepresentativeAgent}. {@code MarketClearing} solves one state.
 *   <li>Steps 0 to 4: {@code AppendixAlgorithm}, with step 1 in {@code ValueIteration} and {@code
 *       SavingProblem}.
 *   <li>The simulated economy: {@code Simulation} and its {@code Measures}.
 *   <li>Table 1: {@code HallModel} and {@code LogLinearEuler}.
 * </ul>
 */
package dev.reprise.model.participation;
