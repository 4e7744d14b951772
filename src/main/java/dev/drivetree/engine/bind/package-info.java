/** Resolves a formula's names, once, into the tree that the compilers, the roll-ups and the Excel export read. */
package dev.drivetree.engine.bind;
