/** What the engine knows of installed libraries without running their code. */
package dev.drivetree.engine.library;
