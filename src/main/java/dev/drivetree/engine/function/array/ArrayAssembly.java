package dev.drivetree.engine.function.array;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.function.ArrayLimits;
import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.Labels;
import dev.drivetree.engine.value.NamesValue;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.Value;
import java.util.ArrayList;
import java.util.List;

/** The array function: puts its inputs together, whatever they are. */
final class ArrayAssembly {
    private final Call call;
    private final String ownName;
    private final List<Integer> parts = new ArrayList<>();
    private final List<NamesValue> namings = new ArrayList<>();

    private ArrayAssembly(Call call) {
        this.call = call;
        this.ownName = call.site().node().name();
        for (int argument = 0; argument < call.count(); argument++) {
            if (call.value(argument) instanceof NamesValue names) {
                namings.add(names);
            } else {
                parts.add(argument);
            }
        }
    }

    static Value of(Call call) {
        ArrayAssembly assembly = new ArrayAssembly(call);
        ArrayValue array = assembly.unnamed();
        for (NamesValue naming : assembly.namings) {
            array = naming.ofRows()
                    ? new ArrayValue(spread(naming, array.rowCount(), "row"), array.columnNames(), array.columns())
                    : new ArrayValue(array.rowNames(), spread(naming, array.columnCount(), "column"), array.columns());
        }
        return array;
    }

    static void requireSome(int values) {
        FunctionFailure.require(
                values > 0, "there are no values to work on. Give arguments, or link nodes to this one.");
    }

    private ArrayValue unnamed() {
        requireSome(parts.size());
        if (call.value(parts.get(0)) instanceof TableValue table) {
            return TableArrays.whole(
                    call, table.table(), parts.stream().skip(1).map(call::text).toList());
        }
        List<ArrayValue> pieces = parts.stream().map(this::piece).toList();
        long groups = pieces.stream().filter(ArrayValue::isGroup).count();
        FunctionFailure.require(
                groups == 0 || groups == pieces.size(),
                "node groups make columns and the other inputs make rows, so an array cannot have both.");
        return groups > 0 ? sideBySide(pieces) : appended(pieces);
    }

    private ArrayValue piece(int argument) {
        Value value = call.value(argument);
        if (value instanceof ArrayValue array) {
            return array;
        }
        if (value instanceof DictValue dict) {
            if (!dict.values().stream().allMatch(NumberValue.class::isInstance)) {
                throw new FunctionFailure(
                        ErrorKind.TYPE,
                        "only a dict of numbers makes an array. Take one item from it with pythonresult.");
            }
            return ArrayValue.ofNode(
                    ownName,
                    dict.keys(),
                    dict.values().stream()
                            .mapToDouble(item -> ((NumberValue) item).number())
                            .toArray());
        }
        if (value instanceof TableValue) {
            throw new FunctionFailure(
                    ErrorKind.TYPE, "a table must be the first input of array, followed only by column names.");
        }
        String node = call.site().nodeOf(argument);
        return ArrayValue.ofNode(
                ownName, List.of(node.isEmpty() ? ownName : node), new double[] {call.sureNumber(argument)});
    }

    private ArrayValue sideBySide(List<ArrayValue> groups) {
        ArrayValue first = groups.get(0);
        ArrayLimits.requireRoom(first.rowCount(), groups.size());
        List<String> names = new ArrayList<>();
        for (ArrayValue group : groups) {
            FunctionFailure.require(
                    group.rowCount() == first.rowCount(),
                    "the node groups differ in length: " + first.rowCount() + " and " + group.rowCount() + ".");
            String name = group.columnNames().get(0);
            names.add(name.equals("_" + ownName) ? "Column " + names.size() : name);
        }
        return new ArrayValue(
                first.rowNames(),
                names,
                groups.stream().map(group -> group.column(0)).toList());
    }

    private ArrayValue appended(List<ArrayValue> pieces) {
        ArrayValue first = pieces.get(0);
        long rows = 0;
        for (ArrayValue piece : pieces) {
            FunctionFailure.require(
                    piece.columnCount() == first.columnCount(),
                    "every row needs the same number of columns, and these have " + first.columnCount() + " and "
                            + piece.columnCount() + ".");
            rows += piece.rowCount();
        }
        ArrayLimits.requireRoom(rows, first.columnCount());
        if (pieces.size() == 1 && first.rowCount() > 1) {
            return first;
        }
        List<String> names = new ArrayList<>();
        int length = (int) rows;
        List<double[]> columns =
                first.columns().stream().map(column -> new double[length]).toList();
        for (ArrayValue piece : pieces) {
            for (int column = 0; column < columns.size(); column++) {
                System.arraycopy(piece.column(column), 0, columns.get(column), names.size(), piece.rowCount());
            }
            // What is written inside this formula has no node of its own to be named after.
            piece.rowNames()
                    .forEach(name ->
                            names.add(name.equals(ownName) && piece.rowCount() == 1 ? "Row " + names.size() : name));
        }
        return new ArrayValue(names, first.columnNames(), columns);
    }

    private static List<String> spread(NamesValue naming, int count, String noun) {
        List<String> names = naming.names();
        FunctionFailure.require(
                names.size() == 1 || names.size() == count,
                "there are " + Wording.count(names.size(), noun + " name") + " for " + Wording.count(count, noun)
                        + ".");
        return names.size() == 1 ? Labels.numbered(names.get(0), count) : names;
    }
}
