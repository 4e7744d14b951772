/** A model together with its data, read from files or a zip and written as a zip. */
package dev.drivetree.data.bundle;
