/** The panel beside the canvas, with the selected node's fields, formula, result, links and comments. */
package dev.drivetree.ui.inspector;
