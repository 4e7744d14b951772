package dev.drivetree.ui.workbench;

import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.field.Total;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What the screens call the choices of how a node is shown and rolled up. */
public final class FormatLabels {
    public static final List<Optional<Long>> DECIMALS = Stream.concat(
                    Stream.of(Optional.<Long>empty()),
                    LongStream.rangeClosed(0, 10).boxed().map(Optional::of))
            .toList();

    private FormatLabels() {}

    public static String ofDecimals(Optional<Long> places) {
        return places.map(String::valueOf).orElse("Automatic");
    }

    public static String of(NumberStyle style) {
        return switch (style) {
            case DATE -> "Date";
            case AUTO -> "Automatic";
            case NUMBER -> "1,234,567";
            case COMPACT -> "1.23M";
            case PERCENT -> "Per cent";
        };
    }

    public static String of(RollUp rollUp) {
        return switch (rollUp) {
            case RATIO -> "Ratio of the sums";
            case AUTO -> "Automatic";
            case SUM -> "Sum";
            case AVERAGE -> "Average";
            case FIRST -> "First value";
            case LAST -> "Last value";
        };
    }

    public static String of(Total total) {
        return switch (total) {
            case AUTO -> "Automatic";
            case SUM -> "Sum";
            case AVERAGE -> "Average";
            case MIN -> "Smallest";
            case MAX -> "Largest";
            case RATIO -> "Ratio of the totals";
        };
    }
}
