/** The {@code markov.*} models: chains for an AR(1) in logs, and a chain's long-run shares. */
package dev.reprise.model.markov;
