package dev.drivetree.engine.script;

/** A failure or a warning of one of a calculator's calculations. */
public record CalculationMessage(String about, String text, boolean failed) {}
