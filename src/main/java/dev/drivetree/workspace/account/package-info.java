/**
 * People's accounts and the ways to prove who one is: passwords, invitations, sessions, API tokens and single sign-on.
 */
package dev.drivetree.workspace.account;
