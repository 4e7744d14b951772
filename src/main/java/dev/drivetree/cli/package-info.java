/** The command line. {@link Main} picks the command, and the commands are in the packages below, by feature. */
package dev.drivetree.cli;
