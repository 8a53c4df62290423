/**
 * What derived/ remembers between runs: the ledger, the record of each stage, and the copies of
 * results that users open.
 */
package dev.reprise.run.state;
