/** Sites and replication packages, with restricted data kept out of both. */
package dev.reprise.publish;
