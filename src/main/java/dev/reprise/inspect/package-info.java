/** Looks at a project without bringing it up to date: status, diff, query, verify and gc. */
package dev.reprise.inspect;
