/** Writes a model as a workbook whose formulas recalculate, and says what had to be written as values. */
package dev.drivetree.excel.export;
