/** What all analyses share: a question becomes numbered cases, whose values in order make a report. */
package dev.drivetree.analysis;
