/**
 * Delimited and fixed-width text, and the set-up programs that give a fixed-width file's layout.
 */
package dev.reprise.ingest.text;
