/** A result for every combination of some inputs' values. */
package dev.drivetree.analysis.sweep;
