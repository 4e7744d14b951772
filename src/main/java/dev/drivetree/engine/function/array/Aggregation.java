package dev.drivetree.engine.function.array;

import dev.drivetree.data.DataColumn;
import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How the rows of one period become one value. */
enum Aggregation {
    SUM,
    AVERAGE,
    MIN,
    MAX,
    COUNT,
    FIRST,
    LAST;

    void requireFit(DataColumn column) {
        if (this != COUNT && this != FIRST && this != LAST) {
            TableArrays.requireNumbers(column);
        }
    }

    /** @param rows at least one, in the order of their dates, none of them empty */
    Value of(DataColumn column, int[] rows, Call call) {
        DoubleStream numbers = IntStream.of(rows).mapToDouble(column::number);
        return switch (this) {
            case SUM -> call.finite(numbers.sum());
            case AVERAGE -> call.finite(numbers.average().orElseThrow());
            case MIN -> call.finite(numbers.min().orElseThrow());
            case MAX -> call.finite(numbers.max().orElseThrow());
            case COUNT -> new NumberValue(rows.length);
            case FIRST, LAST -> {
                int row = rows[this == FIRST ? 0 : rows.length - 1];
                yield column.hasNumbers() ? call.finite(column.number(row)) : new TextValue(column.text(row));
            }
        };
    }
}
