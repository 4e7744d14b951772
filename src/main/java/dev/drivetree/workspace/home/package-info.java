/** Each person's list of models, and the ways to add to it: new models, imports and the examples. */
package dev.drivetree.workspace.home;
