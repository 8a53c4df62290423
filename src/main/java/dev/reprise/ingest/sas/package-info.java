/** SAS data sets and transport files. */
package dev.reprise.ingest.sas;
