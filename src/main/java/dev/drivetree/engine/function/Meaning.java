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
    /** Its first argument, or else its second where that is an error. */
    IF_ERROR,
    /** Nearly its first argument: rounded, or without its sign. */
    ROUNDING,
    /** One of its arguments, or something between them. */
    AMONG_ARGUMENTS,
    /** Its first argument, from or averaged over other periods. */
    FROM_OTHER_PERIODS,
    /** An amount that belongs to its period, and so adds up over time, whatever its arguments are. */
    AMOUNT_OF_PERIOD,
    /** A date, a part of one or another fact of the calendar, whose sum over time would mean nothing. */
    CALENDAR,
    /** A mean, an extreme or a percentile of an array's rows. */
    STATISTIC,
    /** This period's rows of a table, combined in the way that its third argument names. */
    ROWS_OF_PERIOD,
    OTHER
}
