/**
 * Numerical methods that know no economics and no file. Each package below holds one family; this
 * one has what they share.
 */
package dev.reprise.numerics;
