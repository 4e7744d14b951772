/**
 * The Java side of the custom elements in {@code frontend/}. Each widget's records mirror the JSON messages in its
 * {@code protocol.ts}.
 */
package dev.drivetree.ui.widget;
