/**
 * How a browser signs in and stays signed in: the cookie, single sign-on, the filter on each request, and the security
 * headers.
 */
package dev.drivetree.ui.security;
