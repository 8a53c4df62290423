/** Computes jobs on this machine, each in a temporary folder, on a shared pool of threads. */
package dev.reprise.run.exec;
