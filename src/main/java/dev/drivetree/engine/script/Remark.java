package dev.drivetree.engine.script;

/** A failure or a warning of one of a calculator's calculations. */
public record Remark(String about, String text, boolean failed) {}
