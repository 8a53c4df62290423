/**
 * Gruber and Martin (2003), "Precautionary Savings and the Wealth Distribution with Illiquid
 * Durables". Equation numbers are the paper's.
 *
 * <ul>
 *   <li>Table 1 and the firm: {@code Economy}.
 *   <li>The household's problem (1): {@code Budget}, {@code Utility} and {@code KeepOrAdjust},
 *       which {@code ContinuousHouseholds} iterates on a {@code Mesh}.
 *   <li>The distribution (3): {@code Distribution}, the fixed point of a {@code Transition} (2).
 *   <li>The equilibrium of Section 3.6: {@code Solver}, which clears a {@code CapitalMarket} on
 *       ever finer meshes. {@code PartialEquilibrium} measures the economy at one rate.
 *   <li>Section 4's alpha: {@code CalibrationModel}.
 *   <li>Section 8's method: {@code DiscreteHouseholds} and {@code CapitalMarket.bisect}.
 * </ul>
 *
 * <p>The searches magnify a change in the last bit to the fifth digit. So powers and logarithms
 * come from {@code FastMath} and {@code Power}, which unlike {@code Math} give the same bits on
 * every processor.
 */
package dev.reprise.model.durables;
