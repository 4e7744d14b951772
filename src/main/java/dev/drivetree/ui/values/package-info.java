/** Shows arrays and tables, as a small preview, as a scrolling sheet or in a dialog of their own. */
package dev.drivetree.ui.values;
