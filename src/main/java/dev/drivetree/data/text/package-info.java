/** Reads and writes single values as text: numbers, dates, durations, truth values and complex numbers. */
package dev.drivetree.data.text;
