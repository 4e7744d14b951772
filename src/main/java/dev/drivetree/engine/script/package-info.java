/** The interface through which the engine asks Python for values. The python package implements it. */
package dev.drivetree.engine.script;
