/**
 * The server's side of the canvas. It works out a page's cards and links, sends the browser what has changed, and turns
 * gestures into edits.
 */
package dev.drivetree.ui.canvas;
