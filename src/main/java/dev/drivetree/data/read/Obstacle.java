package dev.drivetree.data.read;

/** Why a table must not be loaded as it was read. The message names no option, so that any door can show it. */
public record Obstacle(Kind kind, String message) {
    /** A cause comes before what it may lead to, and only the first is reported. */
    public enum Kind {
        /** Some bytes are no characters in the encoding. */
        ENCODING,
        /** A quote is never closed, so rows may have run together. */
        QUOTE,
        /** The header row is empty, or a row has more cells than the header. */
        SHAPE,
        DATE_ORDER,
        /** With periods across, a heading has no year or two columns are for one period. */
        PERIODS,
        MISFIT
    }
}
