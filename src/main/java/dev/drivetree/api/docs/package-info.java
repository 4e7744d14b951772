/** The OpenAPI description of the REST routes. */
package dev.drivetree.api.docs;
