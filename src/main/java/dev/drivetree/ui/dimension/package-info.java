/** The screen of a model's dimensions. Each opens as a list of its items, with their parents and their numbers. */
package dev.drivetree.ui.dimension;
