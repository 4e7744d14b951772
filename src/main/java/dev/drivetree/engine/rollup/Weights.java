package dev.drivetree.engine.rollup;

/**
 * A ratio's numerator and denominator, for each period.
 *
 * @param skew what the numerator over the denominator is a multiple of the ratio by, where only one of them is shared
 */
public record Weights<T>(T numerator, T denominator, double skew) {}
