/** The Grid screen, where a model is built and read as rows under their pages, with a column for each period or total. */
package dev.drivetree.ui.grid;
