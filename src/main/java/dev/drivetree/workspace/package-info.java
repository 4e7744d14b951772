/**
 * Everything that a server keeps in PostgreSQL, as services that check who is asking. This package holds what they
 * share: the clock, the environment, the Python runtime, metrics and the exception for a refused request.
 */
package dev.drivetree.workspace;
