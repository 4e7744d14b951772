package dev.drivetree.model.field;

/** How a node's cells combine into its total and its subtotals. It changes no cell's value. */
public enum Total {
    AUTO,
    SUM,
    AVERAGE,
    MIN,
    MAX,
    /** The total of the numerators over the total of the denominators. */
    RATIO
}
