package dev.drivetree.ui.values;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.TypedValues;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.json.Json;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** The cells of an array or a table, as a person reads them. */
public sealed interface CellTexts {
    CellTexts NONE = of(DataTable.NONE, new NumberDisplay(Locale.ROOT));

    int rows();

    int columns();

    /** A table's rows are only numbered. */
    boolean hasRowNames();

    String rowName(int row);

    String header(int column);

    String text(int row, int column);

    /** With every digit, for copying. */
    String exact(int row, int column);

    static CellTexts of(DataTable table, NumberDisplay display) {
        return new OfTable(table, display, new HashMap<>());
    }

    static Optional<CellTexts> of(Value value, Node node, NumberDisplay display) {
        if (value instanceof ArrayValue array) {
            return Optional.of(new OfArray(array, node, display));
        }
        if (value instanceof DictValue dict) {
            return Optional.of(new OfDict(dict, node, display));
        }
        return value instanceof TableValue table ? Optional.of(of(table.table(), display)) : Optional.empty();
    }

    record OfArray(ArrayValue array, Node node, NumberDisplay display) implements CellTexts {
        @Override
        public int rows() {
            return array.rowCount();
        }

        @Override
        public int columns() {
            return array.columnCount();
        }

        @Override
        public boolean hasRowNames() {
            return true;
        }

        @Override
        public String rowName(int row) {
            return array.rowNames().get(row);
        }

        @Override
        public String header(int column) {
            return array.columnNames().get(column);
        }

        @Override
        public String text(int row, int column) {
            return display.inArray(array.column(column)[row], node);
        }

        @Override
        public String exact(int row, int column) {
            return display.exact(array.column(column)[row], NumberStyle.AUTO);
        }
    }

    record OfDict(DictValue dict, Node node, NumberDisplay display) implements CellTexts {
        @Override
        public int rows() {
            return dict.keys().size();
        }

        @Override
        public int columns() {
            return 1;
        }

        @Override
        public boolean hasRowNames() {
            return true;
        }

        @Override
        public String rowName(int row) {
            return Json.shortened(dict.keys().get(row));
        }

        @Override
        public String header(int column) {
            return "Value";
        }

        @Override
        public String text(int row, int column) {
            return dict.values().get(row) instanceof NumberValue number
                    ? display.inArray(number.number(), node)
                    : Json.shortened(exact(row, column));
        }

        @Override
        public String exact(int row, int column) {
            Value item = dict.values().get(row);
            return item instanceof NumberValue number
                    ? display.exact(number.number(), NumberStyle.AUTO)
                    : display.full(item, node);
        }
    }

    /** @param texts by column, made when first needed, since that reads the whole of a column of dates */
    record OfTable(DataTable table, NumberDisplay display, Map<Integer, IntFunction<String>> texts)
            implements CellTexts {
        @Override
        public int rows() {
            return table.rowCount();
        }

        @Override
        public int columns() {
            return table.columns().size();
        }

        @Override
        public boolean hasRowNames() {
            return false;
        }

        @Override
        public String rowName(int row) {
            return display.size(row + 1);
        }

        @Override
        public String header(int column) {
            return table.columns().get(column).name();
        }

        @Override
        public String text(int row, int column) {
            DataColumn cells = table.columns().get(column);
            String text = exact(row, column);
            return cells.type() == ColumnType.DATETIME
                    ? text.replace('T', ' ')
                    : cells.hasNumbers() ? text : Json.shortened(text);
        }

        @Override
        public String exact(int row, int column) {
            DataColumn cells = table.columns().get(column);
            return cells.type() == ColumnType.FLOAT && Double.isFinite(cells.number(row))
                    ? display.exact(cells.number(row), NumberStyle.AUTO)
                    : texts.computeIfAbsent(column, index -> TypedValues.texts(cells))
                            .apply(row);
        }
    }
}
