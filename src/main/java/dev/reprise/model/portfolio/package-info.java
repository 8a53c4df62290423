/**
 * Hubar, Koulovatianos and Li (2014): portfolio choice with recursive preferences and subsistence
 * consumption. Equation numbers are the paper's; "online" marks those of its online appendices.
 */
package dev.reprise.model.portfolio;
