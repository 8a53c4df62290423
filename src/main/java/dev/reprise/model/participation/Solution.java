package dev.reprise.model.participation;

/** An equilibrium, with the iterations that it took and the size of the last change. */
record Solution(Equilibrium equilibrium, int iterations, double residual) {}
