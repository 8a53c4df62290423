/**
 * Chooses parameters inside bounds so that costly moments meet their targets. {@code MomentSearch}
 * is the entry: it uses {@code RootSearch} for one equation, and otherwise {@code StartingPoints}
 * and {@code Descent}. {@code Slopes} and {@code Sensitivity} say how the result moves with the
 * targets.
 */
package dev.reprise.numerics.search;
