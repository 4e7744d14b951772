/** The timeline: which periods a model has, and which dates they cover. */
package dev.drivetree.model.time;
