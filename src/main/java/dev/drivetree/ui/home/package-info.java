/** The list of a person's models, with the examples, importing and the bin. */
package dev.drivetree.ui.home;
