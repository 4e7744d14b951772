/** The settings of the nodes that run Python: a calculator's columns and a library node's parameters. */
package dev.drivetree.model.script;
