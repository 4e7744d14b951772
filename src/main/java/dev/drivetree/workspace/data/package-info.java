/** Stored datasources: their loads and revisions, who may read them, and which rows each model gets. */
package dev.drivetree.workspace.data;
