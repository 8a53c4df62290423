/**
 * Hubar, Koulovatianos and Li (2014), "Fitting Parsimonious Household-Portfolio Models to Data".
 * Equation numbers are the paper's; "online" marks those of its online appendices.
 *
 * <ul>
 *   <li>Preferences (8) and income (1): {@code Economy}. A {@code Group} is the household of one
 *       income bracket.
 *   <li>Proposition 1: {@code ClosedForm}, in a {@code Market} of any number of assets. {@code
 *       HjbEquation} checks it.
 *   <li>Section 3.1's fit: {@code MinimumDistanceModel}, which varies a {@code Calibration} to
 *       lower a {@code Distance}.
 *   <li>Section 4: {@code ContinuousSolver} and {@code DiscreteSolver}, in a {@code StockMarket} of
 *       one asset.
 *   <li>Online Appendices A and B, the paper's methods for those two: {@code ChebyshevModel} and
 *       {@code ProjectionModel}.
 *   <li>Online Appendix C: {@code IncomeCorrelationModel}.
 * </ul>
 */
package dev.reprise.model.portfolio;
