/**
 * Small parts that any screen can use, such as buttons, dialogs, toasts, uploads, downloads and typed numbers. None of
 * them needs an open model.
 */
package dev.drivetree.ui.form;
