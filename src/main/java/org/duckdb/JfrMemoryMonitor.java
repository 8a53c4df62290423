package org.duckdb;

/**
 * Takes the place of the driver's class of this name, since Reprise's jar comes first on the class
 * path. The driver's own starts Java's flight recorder for a memory gauge that Reprise never turns
 * on. That costs 0.1 s in each run, and has no switch.
 */
final class JfrMemoryMonitor {
  private JfrMemoryMonitor() {}

  static void init() {}

  static void connectionOpened(DuckDBConnection connection) {}

  static void connectionClosed(long address) {}
}
