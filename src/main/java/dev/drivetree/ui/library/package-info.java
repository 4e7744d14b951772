/** The administrator's screen for installing and creating node libraries, and the help on a library's node. */
package dev.drivetree.ui.library;
