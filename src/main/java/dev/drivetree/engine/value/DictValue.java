package dev.drivetree.engine.value;

import java.util.List;

/** Several results of one Python node, in the order in which it gave them. */
public record DictValue(List<String> keys, List<Value> values) implements Value {
    @Override
    public String describe() {
        return "a dict";
    }
}
