/**
 * Matching a datasource's accounts to nodes, and its columns to dimensions. The matches live in the nodes' formulas, and
 * nowhere else.
 */
package dev.drivetree.engine.account;
