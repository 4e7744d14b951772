package dev.drivetree.engine.function;

/** What a function does, for the code that reasons about formulas and must not pick functions out by name. */
public enum Meaning {
    /** Adds all of its arguments. */
    ADD,
    SUBTRACT,
    /** Multiplies all of its arguments. */
    MULTIPLY,
    /** Its first argument over its second. */
    DIVIDE,
    NEGATE,
    LESS,
    LESS_OR_EQUAL,
    GREATER,
    GREATER_OR_EQUAL,
    /** Its second argument where the first is not 0, and otherwise its third. */
    IF,
    /** Its first argument, one period earlier. */
    PRIOR,
    /** The sum of its argument since period 0. */
    CUMULATIVE,
    OTHER
}
