package dev.drivetree.engine.function.array;

import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.json.Json;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the rows and columns that arguments stand for: each is a name, or an index from 0. */
final class ArrayIndexes {
    private ArrayIndexes() {}

    static ArrayValue array(Call call, int argument) {
        Value value = call.value(argument);
        if (value instanceof ArrayValue array) {
            call.spend(array.rowCount());
            return array;
        }
        String hint = value instanceof TableValue
                ? " Make one from it with array([Table], 'Column')."
                : value instanceof DictValue ? " Take one item from it with pythonresult." : "";
        throw new FunctionFailure(
                ErrorKind.TYPE, call.name() + " needs an array, not " + value.describe() + "." + hint);
    }

    static double[] cells(Call call, int argument, ArrayValue array) {
        return array.column(column(call, argument, array));
    }

    static int column(Call call, int argument, ArrayValue array) {
        return find(call, argument, array.columnNames(), "column");
    }

    static int row(Call call, int argument, ArrayValue array) {
        return find(call, argument, array.rowNames(), "row");
    }

    /** The indexes from argument 1 up to, but without, argument 2. An index past the end is the end. */
    static int[] slice(Call call, List<String> names, String noun) {
        int end = call.count() > 2 ? bound(call, 2, names, noun) : names.size();
        return IntStream.range(bound(call, 1, names, noun), end).toArray();
    }

    private static int bound(Call call, int argument, List<String> names, String noun) {
        if (call.value(argument) instanceof TextValue) {
            return find(call, argument, names, noun);
        }
        int index = call.index(argument);
        FunctionFailure.require(index >= 0, noun + "s count from 0, so a slice cannot start or end at " + index + ".");
        return Math.min(index, names.size());
    }

    private static int find(Call call, int argument, List<String> names, String noun) {
        if (call.value(argument) instanceof TextValue name) {
            int index = Names.indexOf(names, name.text());
            if (index < 0) {
                throw new FunctionFailure(
                        ErrorKind.NAME,
                        "there is no " + noun + " “" + Json.shortened(name.text()) + "”. "
                                + Spelling.wayOut(name.text(), names));
            }
            return index;
        }
        int index = call.index(argument);
        if (index < 0 || index >= names.size()) {
            throw new FunctionFailure(
                    ErrorKind.NAME,
                    "there is no " + noun + " " + index + ". The array has " + Wording.count(names.size(), noun)
                            + ", counted from 0.");
        }
        return index;
    }
}
