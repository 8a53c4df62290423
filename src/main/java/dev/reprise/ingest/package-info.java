/**
 * The {@code ingest} kind and its loader, which settles the columns' types and copies the rows.
 * Each file format has a package below this one.
 */
package dev.reprise.ingest;
