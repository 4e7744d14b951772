package dev.drivetree.engine.value;

/** Scripts see these names in lower case. */
public enum ErrorKind {
    SYNTAX,
    NAME,
    TYPE,
    VALUE,
    DIV0,
    CYCLE,
    DATA,
    PYTHON,
    TIMEOUT,
    LIMIT,
    /** Python has not answered yet. Only the screens ever see it. */
    PENDING
}
