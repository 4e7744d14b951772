package dev.drivetree.model.script;

/** What a calculator does about a calculation that fails. */
public enum OnFailure {
    ERROR,
    /** Leaves it out with a warning, and those that need it too. */
    SKIP
}
