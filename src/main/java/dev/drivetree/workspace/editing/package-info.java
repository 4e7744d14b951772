/**
 * Models that are open in memory. A {@link ModelSession} is one person's way to read a model's results, edit it, undo,
 * share it, comment and go through its history.
 */
package dev.drivetree.workspace.editing;
