/**
 * The {@code reproduce} kind: every number in the files that authors shipped, as a claim against
 * the files that their programs write now. Nothing that is in doubt counts as reproduced.
 */
package dev.reprise.adopt.judge;
