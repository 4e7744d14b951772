/**
 * The dialogs and notices about who is on a model or a datasource, and about making a scenario and choosing who sees
 * it.
 */
package dev.drivetree.ui.share;
