/** Evaluates many cases of an analysis at once, one in each cell of an array. */
package dev.drivetree.engine.lanes;
