package dev.drivetree.engine.rollup;

import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.json.Json;

/**
 * How one result's periods combine.
 *
 * @param method never {@link RollUp#AUTO}
 * @param guessed whether the formulas leave it open, so that a person should settle it
 * @param suggestion what its name or its place in the model points to. It decides nothing until it is stored
 */
public record RollUpRule(RollUp method, boolean guessed, RollUp suggestion) {
    /** As in "sum", or "sum?" for a guess. */
    public String label() {
        return Json.word(method) + (guessed ? "?" : "");
    }
}
