/** Analyses as stored jobs, which are split into chunks for any server or worker to compute. */
package dev.drivetree.workspace.run;
