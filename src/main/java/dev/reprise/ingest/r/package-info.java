/**
 * R's data frames, in .rds and .RData files. R stores a column at a time, so the file is unpacked
 * to disk, indexed, and then read through one small window for each column.
 */
package dev.reprise.ingest.r;
