/** The variance bridge: each changed node's share of the difference between two scenarios. */
package dev.drivetree.analysis.variance;
