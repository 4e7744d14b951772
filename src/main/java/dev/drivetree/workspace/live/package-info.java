/** What the processes on one database tell each other: notices of changes, who has a model open, and queued tasks. */
package dev.drivetree.workspace.live;
