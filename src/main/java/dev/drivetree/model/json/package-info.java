/** Strict reading of JSON, in which every refusal knows its place, and digests of text. */
package dev.drivetree.model.json;
