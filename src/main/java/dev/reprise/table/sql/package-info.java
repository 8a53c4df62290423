/**
 * The only door to DuckDB: private databases, quoting, users' scripts, and whole tables to and from
 * Parquet files.
 */
package dev.reprise.table.sql;
