/**
 * Runs models' Python in worker processes, on CPython or GraalPy, with time limits and a cache of outcomes. The
 * workers' own code is in {@code src/main/python}.
 */
package dev.drivetree.python;
