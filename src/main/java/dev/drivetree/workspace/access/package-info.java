/**
 * Who may see and change what on a model: roles, members, scenarios' audiences, and the rules that judge each change.
 */
package dev.drivetree.workspace.access;
