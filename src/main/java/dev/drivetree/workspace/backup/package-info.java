/** Writes a whole database as a zip, and fills a database from one. */
package dev.drivetree.workspace.backup;
