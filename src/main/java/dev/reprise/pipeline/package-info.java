/** Turns a project's YAML into a checked graph of stages, with file and line on every error. */
package dev.reprise.pipeline;
