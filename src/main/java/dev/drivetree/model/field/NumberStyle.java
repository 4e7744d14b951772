package dev.drivetree.model.field;

/** How a node's values are shown. It never changes a result. */
public enum NumberStyle {
    AUTO,
    NUMBER,
    COMPACT,
    PERCENT,
    /** The number is a date's serial number in Excel. */
    DATE
}
