package dev.drivetree.model.datasource;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.util.List;

/**
 * A condition on the rows that a datasource node takes.
 *
 * @param value as typed; it is read as the column's type
 */
public record RowFilter(String column, Comparison test, String value) {
    public RowFilter {
        column = Field.NAME.check(column);
        value = Field.UNIT.check(value);
    }

    public String words() {
        return column + " " + test.symbol() + " " + (value.isEmpty() ? "(empty)" : value);
    }

    public static RowFilter read(JsonNode json) {
        Json.object(json, List.of("column", "test", "value"));
        return new RowFilter(
                Json.required(json, "column", Json::text),
                Json.optional(json, "test", RowFilter::readTest, Comparison.EQUAL),
                Json.required(json, "value", Json::spelling));
    }

    public JsonNode toJson() {
        return Json.NODES
                .objectNode()
                .put("column", column)
                .put("test", test.symbol())
                .put("value", value);
    }

    private static Comparison readTest(JsonNode json) {
        return Comparison.spelt(Json.text(json))
                .orElseThrow(() -> Json.unknown("test", json.textValue(), Comparison.SYMBOLS));
    }
}
