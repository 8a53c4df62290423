/**
 * Works out each stage's jobs and their keys, and decides whether they must run. Deciding writes
 * nothing, so {@code status} shares it.
 */
package dev.reprise.run.plan;
