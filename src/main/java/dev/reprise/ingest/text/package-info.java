/** Delimited and fixed-width text, and the codebooks and set-up programs that give a layout. */
package dev.reprise.ingest.text;
