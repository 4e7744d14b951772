package dev.drivetree.excel.export;

import dev.drivetree.data.write.XlsxText;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which of the model's values a cell can hold, and how. */
final class CellValues {
    private CellValues() {}

    static boolean fitCells(Vector values) {
        return values.isAllNumbers()
                || each(values)
                        .allMatch(value -> value instanceof NumberValue
                                || value instanceof TextValue
                                || value instanceof ErrorValue);
    }

    static boolean hasText(Vector values) {
        return !values.isAllNumbers() && each(values).anyMatch(TextValue.class::isInstance);
    }

    static String code(ErrorValue error) {
        return switch (error.kind()) {
            case DIV0 -> "#DIV/0!";
            case NAME, SYNTAX -> "#NAME?";
            case TYPE -> "#VALUE!";
            case VALUE -> "#NUM!";
            case CYCLE -> "#REF!";
            case DATA, PYTHON, TIMEOUT, LIMIT, PENDING -> "#N/A";
        };
    }

    /** Escaped, and cut to the length that a cell can hold. */
    static String text(String text) {
        return XlsxText.escaped(
                text.length() > XlsxText.LONGEST ? text.substring(0, XlsxText.LONGEST - 1) + "…" : text);
    }

    private static Stream<Value> each(Vector values) {
        return IntStream.range(0, values.cells().length).mapToObj(values::get);
    }
}
