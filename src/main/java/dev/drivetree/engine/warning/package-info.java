/** Warnings: what is probably not meant, although it gives a value. */
package dev.drivetree.engine.warning;
