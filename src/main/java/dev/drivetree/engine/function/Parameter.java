package dev.drivetree.engine.function;

import dev.drivetree.engine.value.Decimals;
import java.util.List;

/**
 * One parameter of a function.
 *
 * @param fallback used where the presence is {@link Presence#DEFAULTED}
 *
 * @param words those that it takes as text even without quotes
 */
public record Parameter(String name, Presence presence, double fallback, Reading reading, List<String> words) {
    public enum Presence {
        REQUIRED,
        /** The body sees fewer arguments. */
        OPTIONAL,
        DEFAULTED,
        /** Left out, it is the node named SEED, or 0. */
        MODEL_SEED,
        /** Any number of further arguments. */
        REPEATED,
        /** Any number of arguments; with none, the linked inputs. */
        REPEATED_OR_LINKED
    }

    /** When an argument is read, which decides whether a loop may pass through it. */
    public enum Reading {
        /** It must be computed first in every period, so no loop closes through it. */
        ANY_PERIOD,
        EARLIER_PERIODS,
        /** In any period. Where it could not be computed first, a loop passes through it and it is a period behind. */
        PERIODS_KNOWN
    }

    public static Parameter required(String name) {
        return new Parameter(name, Presence.REQUIRED, 0, Reading.ANY_PERIOD, List.of());
    }

    public static Parameter optional(String name) {
        return new Parameter(name, Presence.OPTIONAL, 0, Reading.ANY_PERIOD, List.of());
    }

    public static Parameter optional(String name, double fallback) {
        return new Parameter(name, Presence.DEFAULTED, fallback, Reading.ANY_PERIOD, List.of());
    }

    public static Parameter seed() {
        return new Parameter("seed", Presence.MODEL_SEED, 0, Reading.ANY_PERIOD, List.of());
    }

    public static Parameter more() {
        return new Parameter("", Presence.REPEATED, 0, Reading.ANY_PERIOD, List.of());
    }

    public static Parameter valuesOrLinkedInputs() {
        return new Parameter("values", Presence.REPEATED_OR_LINKED, 0, Reading.ANY_PERIOD, List.of());
    }

    Parameter readIn(Reading periods) {
        return new Parameter(name, presence, fallback, periods, words);
    }

    public boolean earlierOnly() {
        return reading == Reading.EARLIER_PERIODS;
    }

    public Parameter orWords(String... unquoted) {
        return new Parameter(name, presence, fallback, reading, List.of(unquoted));
    }

    boolean repeats() {
        return presence == Presence.REPEATED || presence == Presence.REPEATED_OR_LINKED;
    }

    /** As a signature shows it. */
    public String label() {
        return switch (presence) {
            case REQUIRED -> name;
            case DEFAULTED -> Double.isFinite(fallback) ? name + "=" + Decimals.plain(fallback) : name + "?";
            case OPTIONAL, MODEL_SEED -> name + "?";
            case REPEATED, REPEATED_OR_LINKED -> name + "…";
        };
    }
}
