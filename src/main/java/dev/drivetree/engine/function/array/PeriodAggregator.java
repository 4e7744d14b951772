package dev.drivetree.engine.function.array;

import dev.drivetree.data.DataColumn;
import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** One column's value for a period, whether or not the period has rows. */
record PeriodAggregator(Call call, PeriodRows rows, DataColumn column, Aggregation aggregation) {
    /** What a period without rows gets. */
    enum Gap {
        ZERO,
        FORWARD,
        LINEAR,
        ERROR
    }

    private static final Value NOTHING = new NumberValue(0);

    Value inThisPeriod(Gap gap) {
        return in(rows.isDated() ? call.period() : 0).orElseGet(() -> filled(gap));
    }

    private Value filled(Gap gap) {
        OptionalLong before = rows.before(call.period());
        OptionalLong after = rows.after(call.period());
        return switch (gap) {
            case ZERO -> NOTHING;
            case FORWARD -> in(before);
            case LINEAR ->
                before.isPresent() && after.isPresent()
                        ? between(before.getAsLong(), after.getAsLong())
                        : in(before.isPresent() ? before : after);
            case ERROR ->
                throw new FunctionFailure(
                        ErrorKind.DATA, "the column “" + column.name() + "” has no rows in this period.");
        };
    }

    private Value between(long before, long after) {
        if (aggregation != Aggregation.COUNT) {
            TableArrays.requireNumbers(column);
        }
        double from = ((NumberValue) in(before).orElseThrow()).number();
        double to = ((NumberValue) in(after).orElseThrow()).number();
        return call.finite(from + (to - from) * ((double) (call.period() - before) / (double) (after - before)));
    }

    private Value in(OptionalLong period) {
        return period.isPresent() ? in(period.getAsLong()).orElseThrow() : NOTHING;
    }

    /** Remembered, because a long gap asks for the same neighbours in each of its periods. */
    private Optional<Value> in(long period) {
        Map<Long, Optional<Value>> known = call.remembered(rows, HashMap::new);
        return known.computeIfAbsent(period, wanted -> {
            int[] found = rows.in(wanted);
            return found.length == 0 ? Optional.empty() : Optional.of(aggregation.of(column, found, call));
        });
    }
}
