/**
 * The dialog that edits a calculator node: its calculations, their Python expressions, and a preview of the table that
 * results.
 */
package dev.drivetree.ui.calculator;
