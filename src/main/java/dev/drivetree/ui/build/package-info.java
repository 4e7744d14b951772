/**
 * The Build screen, which puts the page tree, the palette, the period bar and the list of problems around the canvas
 * and the inspector.
 */
package dev.drivetree.ui.build;
