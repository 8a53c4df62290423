/** Excel workbooks, streamed as rows of cells. */
package dev.reprise.ingest.excel;
