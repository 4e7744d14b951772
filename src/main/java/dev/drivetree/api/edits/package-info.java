/** Reads a request's batch of edits, which name nodes, pages and scenarios, and turns it into the model's own edits. */
package dev.drivetree.api.edits;
