/** Computes jobs as Slurm job arrays, over a folder that the nodes share. */
package dev.reprise.run.slurm;
