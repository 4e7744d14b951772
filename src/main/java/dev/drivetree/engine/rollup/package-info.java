/** Combines periods into quarters and years. */
package dev.drivetree.engine.rollup;
