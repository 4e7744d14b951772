/** The commands that run and look after an installation: serve, worker, backup, restore and clear. */
package dev.drivetree.cli.operate;
