/**
 * Guvenen (2005), the appendix to "Reconciling Conflicting Evidence on the Elasticity of
 * Intertemporal Substitution": two groups with Epstein-Zin preferences, of which one holds capital.
 *
 * <p>Start at {@link dev.reprise.model.participation.Economy}, then {@link
 * dev.reprise.model.participation.TimeIteration}. The appendix's steps 0 to 4 are in {@link
 * dev.reprise.model.participation.AppendixAlgorithm}.
 */
package dev.reprise.model.participation;
