/** The viewer command, which shows how a data file is read, with its options for reading one. */
package dev.drivetree.cli.data;
