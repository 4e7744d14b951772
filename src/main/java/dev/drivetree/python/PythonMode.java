package dev.drivetree.python;

/** Which runtime to use. */
public enum PythonMode {
    /** CPython where it and all of its guards are there, and otherwise GraalPy. */
    AUTO,
    CPYTHON,
    GRAALPY,
    /** CPython without guards, for one person's own machine. */
    TRUSTED
}
