/** The installed node libraries, which are kept in the database and managed by administrators. */
package dev.drivetree.workspace.library;
