package dev.drivetree.engine.value;

import java.util.List;

/** Names for the rows or the columns of the array that it feeds. */
public record NamesValue(boolean ofRows, List<String> names) implements Value {
    @Override
    public String describe() {
        return ofRows ? "row names" : "column names";
    }
}
