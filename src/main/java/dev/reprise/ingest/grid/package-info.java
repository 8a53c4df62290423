/**
 * Finds the table in a grid of cells, such as a sheet or a CSV file: its titles, header and notes.
 */
package dev.reprise.ingest.grid;
