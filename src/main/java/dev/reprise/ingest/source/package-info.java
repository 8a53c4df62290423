/**
 * Finds a stage's raw files, in the data folders and inside archives, and downloads public ones.
 */
package dev.reprise.ingest.source;
