/** Excel workbooks with formulas. Plain tables in and out of Excel are in the data package. */
package dev.drivetree.excel;
