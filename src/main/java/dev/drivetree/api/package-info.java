/** The REST routes, which take an API token and call the same workspace services as the screens. */
package dev.drivetree.api;
