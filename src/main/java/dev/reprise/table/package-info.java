/**
 * Typed tables in memory. Table, Column, Type and TableException belong to the plug-in API; nothing
 * else here or below does.
 */
package dev.reprise.table;
