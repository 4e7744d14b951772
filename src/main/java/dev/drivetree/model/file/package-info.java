/** The model file: a whole model as JSON that people can read and compare. */
package dev.drivetree.model.file;
