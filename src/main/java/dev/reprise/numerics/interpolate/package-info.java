/** Grids, and interpolation on them: linear, cubic, splines and Chebyshev polynomials. */
package dev.reprise.numerics.interpolate;
