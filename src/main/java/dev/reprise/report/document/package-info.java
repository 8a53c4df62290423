/**
 * A report as plain data, between composing and rendering. Templates read these records, so the
 * names of their components are kept in later releases.
 */
package dev.reprise.report.document;
