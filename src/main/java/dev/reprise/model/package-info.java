/** What the studies' models share. Each paper's economics is in a package below this one. */
package dev.reprise.model;
