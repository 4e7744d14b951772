/** Matching a datasource's accounts to nodes. The matches live in the nodes' actuals formulas, and nowhere else. */
package dev.drivetree.engine.account;
