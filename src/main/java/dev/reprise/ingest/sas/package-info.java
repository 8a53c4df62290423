/** SAS data sets. */
package dev.reprise.ingest.sas;
