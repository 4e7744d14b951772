/**
 * The screens for setting up, signing in, joining and resetting a password, for a person's own account and tokens, and
 * for the administrator's list of people.
 */
package dev.drivetree.ui.account;
