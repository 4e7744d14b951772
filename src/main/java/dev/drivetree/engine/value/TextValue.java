package dev.drivetree.engine.value;

import dev.drivetree.model.json.Json;

public record TextValue(String text) implements Value {
    @Override
    public String describe() {
        return "the text “" + Json.shortened(text) + "”";
    }
}
