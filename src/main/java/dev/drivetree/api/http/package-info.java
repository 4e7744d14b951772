/**
 * What all routes share: reading bodies and query parameters, opening the model in the path, and answering failures
 * with problem documents.
 */
package dev.drivetree.api.http;
