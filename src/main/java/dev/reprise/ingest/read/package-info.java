/**
 * What the readers of all formats share: options, encodings, numbers, dates, missing values and the
 * way to report a fault.
 */
package dev.reprise.ingest.read;
