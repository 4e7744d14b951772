/** Turns whatever stops a command into one line and an exit status, and notices failures that were only logged. */
package dev.drivetree.cli.failure;
