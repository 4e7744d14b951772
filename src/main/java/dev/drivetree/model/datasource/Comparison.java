package dev.drivetree.model.datasource;

import dev.drivetree.formula.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tests that filter rows. */
public enum Comparison {
    EQUAL("="),
    NOT_EQUAL("<>"),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">=");

    public static final List<String> SYMBOLS =
            Stream.of(values()).map(Comparison::symbol).toList();

    private final String symbol;

    Comparison(String symbol) {
        this.symbol = symbol;
    }

    public static Optional<Comparison> spelt(String text) {
        int index = SYMBOLS.indexOf(Names.trim(text).replace("==", "=").replace("!=", "<>"));
        return index < 0 ? Optional.empty() : Optional.of(values()[index]);
    }

    public String symbol() {
        return symbol;
    }

    /** @param order of a cell against the value, as a comparator gives it */
    public boolean holds(int order) {
        return switch (this) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LESS -> order < 0;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            case GREATER_OR_EQUAL -> order >= 0;
        };
    }
}
