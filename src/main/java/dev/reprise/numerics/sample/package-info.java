/** Seeded random draws, and summaries of samples. */
package dev.reprise.numerics.sample;
