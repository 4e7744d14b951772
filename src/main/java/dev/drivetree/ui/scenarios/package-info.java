/** The Scenarios screen, which lists scenarios and studies and shows their inputs and results side by side. */
package dev.drivetree.ui.scenarios;
