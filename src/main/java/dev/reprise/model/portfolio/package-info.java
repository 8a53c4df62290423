/**
 * Hubar, Koulovatianos and Li (2014): portfolio choice with recursive preferences and subsistence
 * consumption. Equation numbers are the paper's; "online" marks those of its online appendices.
 *
 * <p>For Sections 2 and 3, start at {@link dev.reprise.model.portfolio.ClosedForm}; for Section 4,
 * at {@link dev.reprise.model.portfolio.Economy}, which {@link
 * dev.reprise.model.portfolio.ContinuousSolution} and {@link
 * dev.reprise.model.portfolio.DiscreteSolution} solve.
 */
package dev.reprise.model.portfolio;
