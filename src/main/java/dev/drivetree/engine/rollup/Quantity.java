package dev.drivetree.engine.rollup;

import dev.drivetree.model.field.RollUp;
import org.jspecify.annotations.Nullable;

/**
 * What kind of quantity a node or a part of a formula is.
 *
 * @param certain false where the kind is only what is left when no rule fits
 * @param ratio for a ratio, and for a ratio of running totals, what it is the ratio of
 */
record Quantity(Kind kind, boolean certain, @Nullable Ratio ratio) {
    static final Quantity LITERAL = sure(Kind.LITERAL);

    enum Kind {
        /** An amount per period, which adds up over time. */
        FLOW,
        /** A level at the end of a period. */
        BALANCE,
        /** A balance at the start of a period. */
        OPENING_BALANCE,
        RATIO,
        /** A per cent, or something per unit. */
        RATE,
        /** Made of numbers and rates alone: a rate, unless it is added to a flow. */
        NUMBERS,
        /** Written in the formula itself. */
        LITERAL,
        /** Follows the calendar, a test or chance: a factor, and no amount by itself. */
        FACTOR
    }

    static Quantity sure(Kind kind) {
        return new Quantity(kind, true, null);
    }

    static Quantity guess(Kind kind) {
        return new Quantity(kind, false, null);
    }

    static Quantity of(Ratio ratio, boolean certain) {
        return new Quantity(Kind.RATIO, certain, ratio);
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean isBalance() {
        return kind == Kind.BALANCE || kind == Kind.OPENING_BALANCE;
    }

    boolean isAmount() {
        return kind == Kind.FLOW || isBalance();
    }

    /** Whether it is the same in every period, or at least a rate. */
    boolean isRateLike() {
        return kind == Kind.RATE || kind == Kind.NUMBERS || kind == Kind.LITERAL || kind == Kind.RATIO;
    }

    RollUp method() {
        return switch (kind) {
            case FLOW, FACTOR -> RollUp.SUM;
            case BALANCE -> RollUp.LAST;
            case OPENING_BALANCE -> RollUp.FIRST;
            case RATIO -> RollUp.RATIO;
            case RATE, NUMBERS, LITERAL -> RollUp.AVERAGE;
        };
    }
}
