package dev.drivetree.engine.display;

import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.ModelException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Arrays, tables and dicts as rows, for the screens and for downloads. */
public final class Tabular {
    private static final int MOST_PARTS = 500;

    /** One thing to look at within a value. */
    public record Piece(String label, Value value) {}

    private Tabular() {}

    public static boolean is(Value value) {
        return value instanceof ArrayValue
                || value instanceof TableValue
                || value instanceof TablesValue
                || value instanceof DictValue;
    }

    /** A dict's keys serve as its columns. */
    public static List<String> columnNames(Value value) {
        if (value instanceof TablesValue list) {
            return list.tables().stream()
                    .flatMap(table -> table.table().names().stream())
                    .distinct()
                    .toList();
        }
        if (value instanceof DictValue dict) {
            return dict.keys();
        }
        return value instanceof ArrayValue array
                ? array.columnNames()
                : value instanceof TableValue table ? table.table().names() : List.of();
    }

    /** Each table of a list; a dict, and then the arrays and tables in it; or the value alone. */
    public static List<Piece> pieces(Value value) {
        if (value instanceof TablesValue list && !list.tables().isEmpty()) {
            return IntStream.range(0, Math.min(list.tables().size(), MOST_PARTS))
                    .mapToObj(index -> new Piece("Table " + index, list.tables().get(index)))
                    .toList();
        }
        List<Piece> pieces = new ArrayList<>(List.of(new Piece("All items", value)));
        for (int index = 0;
                value instanceof DictValue dict && index < dict.keys().size() && pieces.size() < MOST_PARTS;
                index++) {
            Value item = dict.values().get(index);
            if (is(item) && !(item instanceof TablesValue)) {
                pieces.add(new Piece(dict.keys().get(index), item));
            }
        }
        return pieces;
    }

    /** The first column of an array holds its row names, and that of a dict its keys. */
    public static Rows rows(Value value) {
        if (value instanceof TableValue table) {
            return Rows.of(table.table());
        }
        if (value instanceof ArrayValue array) {
            return new NamedRows(array.rowNames(), array.columnNames(), (row, column) -> array.column(column)[row]);
        }
        if (value instanceof DictValue dict) {
            return new NamedRows(
                    dict.keys(),
                    List.of("Value"),
                    (row, column) -> plain(dict.values().get(row)));
        }
        throw new ModelException("That is " + value.describe() + ", not an array or a table.");
    }

    private static Object plain(Value value) {
        if (value instanceof NumberValue number) {
            return number.number();
        }
        return value instanceof TextValue text ? text.text() : value.describe();
    }

    private record NamedRows(
            List<String> rowNames, List<String> columnNames, BiFunction<Integer, Integer, Object> cells)
            implements Rows {
        @Override
        public List<String> header() {
            return Stream.concat(Stream.of("Row"), columnNames.stream()).toList();
        }

        @Override
        public int count() {
            return rowNames.size();
        }

        @Override
        public Object cell(int row, int column) {
            return column == 0 ? rowNames.get(row) : cells.apply(row, column - 1);
        }
    }
}
