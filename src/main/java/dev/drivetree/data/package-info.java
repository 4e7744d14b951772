/** Immutable tables of typed columns, with their limits, their filters and their forms as bytes and as JSON. */
package dev.drivetree.data;
