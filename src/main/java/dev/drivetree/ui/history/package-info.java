/** The History screen, which lists a model's revisions, compares two of them, and names or restores one. */
package dev.drivetree.ui.history;
