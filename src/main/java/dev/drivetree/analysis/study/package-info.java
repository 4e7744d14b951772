/** The results of many scenarios side by side. */
package dev.drivetree.analysis.study;
