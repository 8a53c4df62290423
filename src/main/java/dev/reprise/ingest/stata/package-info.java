/** Stata's .dta files, with their labels and long strings. */
package dev.reprise.ingest.stata;
