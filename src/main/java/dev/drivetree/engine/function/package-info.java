/** The functions and operators. Each is declared once, with its help, its traits, its Excel form and its body. */
package dev.drivetree.engine.function;
