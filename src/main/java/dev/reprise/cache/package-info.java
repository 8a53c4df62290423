/** Keys, fingerprints of code, and the store that holds each result under its key. */
package dev.reprise.cache;
