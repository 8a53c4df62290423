/** Roots, fixed points, least squares and linear systems. */
package dev.reprise.numerics.solve;
