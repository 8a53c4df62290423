package dev.reprise.stage.kind;

import java.util.List;

/** What a stage's {@code kind} names. */
public interface StageKind {
  /** A kind that lists this among its keys can be calibrated; see {@link Definition#unknowns}. */
  String CALIBRATE = "calibrate";

  /** The YAML keys that this kind adds to those that every stage has. */
  List<String> keys();

  /**
   * Checks a stage and declares what it reads and makes. Every command calls this for every stage,
   * so it must be quick and must not open DuckDB or load a large library.
   */
  Task define(Definition definition);

  /** The statements that define those of this kind's SQL macros that a query uses. */
  default String macrosFor(String sql) {
    return "";
  }
}
