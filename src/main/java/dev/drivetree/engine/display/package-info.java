/** How numbers, periods and errors are worded, alike in the browser and on the command line. */
package dev.drivetree.engine.display;
