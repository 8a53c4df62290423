/** Writes Parquet files, and reads those that it wrote, without starting DuckDB. */
package dev.reprise.table.parquet;
