/** SPSS system files (.sav and .zsav), with their labels and user-missing values. */
package dev.reprise.ingest.spss;
