/** The commands that create a node library and run its tests. */
package dev.drivetree.cli.library;
