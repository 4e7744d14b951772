package dev.drivetree.engine.value;

import java.util.List;

public record TablesValue(List<TableValue> tables) implements Value {
    @Override
    public String describe() {
        return "a list of tables";
    }
}
