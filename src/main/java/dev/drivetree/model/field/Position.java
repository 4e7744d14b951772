package dev.drivetree.model.field;

import dev.drivetree.model.ModelException;

/** The top left corner of something on a page, in pixels. */
public record Position(double x, double y) {
    public static final Position ORIGIN = new Position(0, 0);

    private static final double FURTHEST = 1e9;

    public Position {
        if (!(Math.abs(x) <= FURTHEST && Math.abs(y) <= FURTHEST)) {
            throw new ModelException("A position must lie within 1,000,000,000 of the origin.");
        }
        // Adding zero turns -0 into 0, which storage would do anyway.
        x += 0.0;
        y += 0.0;
    }

    public Position plus(double right, double down) {
        return new Position(x + right, y + down);
    }
}
