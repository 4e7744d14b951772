/** The Grid screen, with a row for each node and a column for each period or longer stretch of time. */
package dev.drivetree.ui.grid;
