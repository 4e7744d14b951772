/** Combines periods into quarters and years, by rules that are inferred from the formulas. */
package dev.drivetree.engine.rollup;
