package dev.drivetree.engine.function;

/**
 * A formula and what it gives. The editor and the reference page show it, and a test runs it.
 *
 * @param result one value for all periods, or one for each, to {@link #DECIMALS} places
 */
public record Example(String formula, String result) {
    public static final int DECIMALS = 4;
}
