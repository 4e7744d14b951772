package dev.drivetree.engine.value;

/** What a node holds in one period. */
public sealed interface Value
        permits NumberValue, TextValue, ErrorValue, ArrayValue, NamesValue, TableValue, TablesValue, DictValue {
    /** What a message calls it. */
    String describe();
}
