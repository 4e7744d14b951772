/**
 * Starts and stops the Spring application of a server or a worker. It is the only part of the command line that uses
 * Spring.
 */
package dev.drivetree.cli.server;
