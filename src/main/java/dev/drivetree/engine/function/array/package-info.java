/** The functions that make and read arrays, and those that read a datasource's rows. */
package dev.drivetree.engine.function.array;
