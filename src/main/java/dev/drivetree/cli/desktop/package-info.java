/** The commands that open Drivetree in a browser, and that add it to or remove it from a user's desktop. */
package dev.drivetree.cli.desktop;
