package dev.drivetree.model.field;

/** How a node's periods combine into a quarter or a year. It changes no period's value. */
public enum RollUp {
    AUTO,
    SUM,
    AVERAGE,
    FIRST,
    LAST,
    /** The sum of the numerators over the sum of the denominators. */
    RATIO
}
