/** A result with each input lower and higher in turn. */
package dev.drivetree.analysis.tornado;
