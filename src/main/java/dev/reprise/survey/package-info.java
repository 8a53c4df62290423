/**
 * Household surveys as tidy tables, and their statistics: weights, implicates and replicate
 * weights.
 */
package dev.reprise.survey;
