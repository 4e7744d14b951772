/** The commands that ask a question of a model file: sweep, tornado, seek, simulate, variance and study. */
package dev.drivetree.cli.analysis;
