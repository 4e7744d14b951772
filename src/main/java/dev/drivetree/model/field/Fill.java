package dev.drivetree.model.field;

/** What a series holds in its blank periods. */
public enum Fill {
    ZERO,
    FORWARD,
    LINEAR
}
