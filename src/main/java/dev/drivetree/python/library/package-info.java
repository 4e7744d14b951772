/**
 * Node libraries as files: reading one from a folder or a zip, asking a worker what it offers, testing it, and making a
 * new one.
 */
package dev.drivetree.python.library;
