/** Compiles nodes into steps of instructions, and finds the order and the loops in which they run. */
package dev.drivetree.engine.plan;
