/** The options and arguments that several commands share, and the files that they name. */
package dev.drivetree.cli.option;
