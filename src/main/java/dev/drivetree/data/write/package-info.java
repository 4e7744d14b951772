/** Writes rows as CSV or XLSX, for downloads and for commands' output. */
package dev.drivetree.data.write;
