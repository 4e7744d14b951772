/**
 * Reads a CSV or XLSX file into a typed table. It detects the encoding, the separator, the header and each column's
 * type, and says what it assumed.
 */
package dev.drivetree.data.read;
