/** Regression, GMM and time-series filters. */
package dev.reprise.numerics.estimate;
