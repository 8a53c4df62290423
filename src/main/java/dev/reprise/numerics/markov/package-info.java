/** Discrete stand-ins for random variables: Markov chains and quadrature. */
package dev.reprise.numerics.markov;
