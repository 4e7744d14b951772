/** Which dimensions each node and each part of a formula is by, and a formula written out for one cell. */
package dev.drivetree.engine.cell;
