package dev.drivetree.model.field;

/** How a node's periods combine into a quarter or a year in the Grid. It never changes a result. */
public enum RollUp {
    AUTO,
    SUM,
    AVERAGE,
    FIRST,
    LAST
}
