/** The commands that evaluate, export and profile a model file without a server. */
package dev.drivetree.cli.evaluate;
