package dev.drivetree.engine.display;

import dev.drivetree.data.write.Rows;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.ModelException;
import java.util.List;
import java.util.stream.Stream;

/** Arrays and tables as rows, for the screens and for downloads. */
public final class Tabular {
    private Tabular() {}

    public static boolean is(Value value) {
        return value instanceof ArrayValue || value instanceof TableValue;
    }

    public static List<String> columnNames(Value value) {
        return value instanceof ArrayValue array
                ? array.columnNames()
                : value instanceof TableValue table ? table.table().names() : List.of();
    }

    /** An array's first column holds its row names. */
    public static Rows rows(Value value) {
        if (value instanceof TableValue table) {
            return Rows.of(table.table());
        }
        if (value instanceof ArrayValue array) {
            return new ArrayRows(array);
        }
        throw new ModelException("That is " + value.describe() + ", not an array or a table.");
    }

    private record ArrayRows(ArrayValue array) implements Rows {
        @Override
        public List<String> header() {
            return Stream.concat(Stream.of("Row"), array.columnNames().stream()).toList();
        }

        @Override
        public int count() {
            return array.rowCount();
        }

        @Override
        public Object cell(int row, int column) {
            return column == 0 ? array.rowNames().get(row) : (Object) array.column(column - 1)[row];
        }
    }
}
