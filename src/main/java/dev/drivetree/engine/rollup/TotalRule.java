package dev.drivetree.engine.rollup;

import dev.drivetree.model.field.Total;
import dev.drivetree.model.json.Json;

/**
 * How one node's cells combine.
 *
 * @param method never {@link Total#AUTO}
 * @param guessed whether the formulas leave it open, so that a person should settle it
 */
public record TotalRule(Total method, boolean guessed) {
    /** As in "sum", or "sum?" for a guess. */
    public String label() {
        return Json.word(method) + (guessed ? "?" : "");
    }

    /** Whether the total grows with the number of cells, as a flow's and a balance's do. */
    public boolean adds() {
        return method == Total.SUM;
    }
}
