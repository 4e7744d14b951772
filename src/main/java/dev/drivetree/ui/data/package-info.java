/**
 * The screens for datasources and database connections, with the dialogs that preview a file or a query before it is
 * loaded.
 */
package dev.drivetree.ui.data;
