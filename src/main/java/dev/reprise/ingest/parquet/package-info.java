/** Parquet files that other programs wrote, read through DuckDB. */
package dev.reprise.ingest.parquet;
