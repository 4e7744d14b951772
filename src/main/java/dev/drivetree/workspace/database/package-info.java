/**
 * Finds or starts the PostgreSQL that Drivetree uses, which is an embedded one in the data folder or an external one.
 */
package dev.drivetree.workspace.database;
