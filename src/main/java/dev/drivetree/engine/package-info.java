/** Evaluation: every node's value in every period, and deriving the next evaluation after an edit. */
package dev.drivetree.engine;
