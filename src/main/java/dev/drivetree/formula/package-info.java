/** Formula text and its syntax: the lexer, the parser, and renaming by span. It knows nothing of models or values. */
package dev.drivetree.formula;
