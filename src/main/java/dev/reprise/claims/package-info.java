/**
 * Verdicts, bases and exhibits as records. The compare kind makes them, and reports and packages
 * read them.
 */
package dev.reprise.claims;
