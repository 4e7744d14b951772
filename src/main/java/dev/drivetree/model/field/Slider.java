package dev.drivetree.model.field;

import dev.drivetree.model.ModelException;

/** The range over which a number can be dragged. The number itself may lie outside it. */
public record Slider(double min, double max, double step) {
    public Slider {
        if (!(min < max) || !Double.isFinite(max - min)) {
            throw new ModelException("A slider's minimum must be below its maximum.");
        }
        if (!(step > 0 && step <= max - min)) {
            throw new ModelException("A slider's step must be above 0 and fit in its range.");
        }
        min += 0.0;
        max += 0.0;
    }

    /** With a round step that gives between 20 and 200 stops. */
    public static Slider over(double min, double max) {
        long exponent = (long) Math.floor(Math.log10((max - min) / 20));
        return new Slider(min, max, Double.parseDouble("1e" + exponent));
    }
}
