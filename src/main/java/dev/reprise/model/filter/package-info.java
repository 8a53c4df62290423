/** The {@code filter.*} models, which split a time series into trend and cycle. */
package dev.reprise.model.filter;
