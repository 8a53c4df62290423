/** The {@code compare} kind: reads a paper's claims, computes our value of each, and judges it. */
package dev.reprise.compare;
