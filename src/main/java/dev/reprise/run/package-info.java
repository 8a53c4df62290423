/**
 * Brings a project up to date: the runner, and the scheduler that starts each stage when its
 * sources are settled.
 */
package dev.reprise.run;
