/** The kinds that run a user's own code: {@code sql} and {@code command}. */
package dev.reprise.script;
