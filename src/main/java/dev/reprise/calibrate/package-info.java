/**
 * One calibration, from the table of targets to those of estimates, fit and sensitivity. {@code
 * CalibrationSearch} asks for trial points and is told their moments; it runs nothing itself.
 */
package dev.reprise.calibrate;
