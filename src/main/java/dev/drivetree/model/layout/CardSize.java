package dev.drivetree.model.layout;

/** The room that a node takes on the canvas, in pixels. */
public final class CardSize {
    public static final int WIDTH = 184;
    public static final int HEIGHT = 82;
    public static final int COLUMN = WIDTH + 56;
    public static final int ROW = HEIGHT + 28;

    private CardSize() {}
}
