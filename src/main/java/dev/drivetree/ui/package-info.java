/**
 * The Vaadin screens, which call the workspace for all that they show and change. This package holds what applies to
 * every page: the shell, the browser's locale, the widgets' addresses and the handling of unexpected errors.
 */
package dev.drivetree.ui;
