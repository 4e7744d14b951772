/**
 * The Analyse screen: a form for each kind of question, the person's stored runs, and the charts and tables of each
 * answer.
 */
package dev.drivetree.ui.analyse;
