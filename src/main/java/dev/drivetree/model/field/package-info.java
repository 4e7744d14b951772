/**
 * The fields of parts, each declared once with its default, its JSON form and how it mentions nodes, and the values
 * that they hold.
 */
package dev.drivetree.model.field;
