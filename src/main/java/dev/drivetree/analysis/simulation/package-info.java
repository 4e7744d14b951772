/** A result over many samples of the model's random functions. */
package dev.drivetree.analysis.simulation;
