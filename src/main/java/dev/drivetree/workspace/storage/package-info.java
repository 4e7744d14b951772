/** How models, their edit logs, named versions and comments are stored, and the transactions that do it. */
package dev.drivetree.workspace.storage;
