/** What commands print: output formats, text tables, progress and lists of errors. */
package dev.drivetree.cli.output;
