/**
 * Datasources that are filled by a query on another PostgreSQL: the connections, the queries and their scheduled
 * refreshes.
 */
package dev.drivetree.workspace.connection;
