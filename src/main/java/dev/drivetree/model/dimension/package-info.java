/** Dimensions and their items, the cells that they make, and what is typed or overridden in those. */
package dev.drivetree.model.dimension;
