/** What a model says about its data: which datasources it means, and which of their rows a node takes. */
package dev.drivetree.model.datasource;
