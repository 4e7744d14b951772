package dev.drivetree.model.time;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** How far a scenario takes actuals. Without a day it takes none, and shows the plan alone. */
public record LastActualDay(Optional<LocalDate> day) {
    public static final LastActualDay NONE = new LastActualDay(Optional.empty());

    private static final String NO_DAY = "none";

    public LastActualDay {
        day.ifPresent(LastActualDay::check);
    }

    public static LastActualDay read(JsonNode json) {
        String text = Json.text(json);
        try {
            return Names.key(text).equals(NO_DAY) ? NONE : new LastActualDay(Optional.of(LocalDate.parse(text)));
        } catch (DateTimeParseException notADate) {
            throw new ModelException(
                    "\"" + Json.shortened(text) + "\" is not a date. Write one like 2027-01-31, or \"none\".");
        }
    }

    public JsonNode toJson() {
        return Json.NODES.textNode(day.map(LocalDate::toString).orElse(NO_DAY));
    }

    static void check(LocalDate day) {
        if (day.getYear() < 1 || day.getYear() > 9999) {
            throw new ModelException("Actuals must end in a year from 1 to 9999.");
        }
    }
}
