/**
 * The {@code regression} kind. A {@code Specification} is read from YAML, {@code Design} turns the
 * data into its columns, a {@code WeightedFit} estimates one implicate under one set of weights,
 * and {@code PooledFit} combines those. The linear algebra is in {@code numerics.estimate}.
 */
package dev.reprise.regression;
