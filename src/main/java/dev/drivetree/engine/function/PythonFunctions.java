package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;

import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.json.Json;
import java.util.List;

final class PythonFunctions {
    static final List<Definition> ALL = List.of(function("pythonresult")
            .excel(ExcelForm.FROZEN_PYTHON)
            .summary("One item of a Python node's dict, or one of a list of tables, by its key or its index. Without"
                    + " either, the first. Any other value is given as it is.")
            .parameters(required("node"), optional("key"))
            .example("pythonresult([Sales])", 10, 20, 30, 40)
            .giving(PythonFunctions::item));

    private PythonFunctions() {}

    private static Value item(Call call) {
        Value whole = call.value(0);
        if (whole instanceof DictValue dict) {
            return dict.values().get(place(call, dict.keys(), dict.values().size()));
        }
        if (whole instanceof TablesValue list) {
            return list.tables().get(place(call, List.of(), list.tables().size()));
        }
        if (call.count() > 1) {
            throw new FunctionFailure(
                    ErrorKind.TYPE, "pythonresult with a key needs a dict, not " + whole.describe() + ".");
        }
        return whole;
    }

    private static int place(Call call, List<String> keys, int size) {
        FunctionFailure.require(size > 0 || call.count() > 1, "the result is empty, so it has no first item.");
        if (call.count() == 1) {
            return 0;
        }
        String key = call.label(1);
        int index = Names.indexOf(keys, key);
        index = index < 0 && call.value(1) instanceof NumberValue ? call.index(1) : index;
        if (index < 0 || index >= size) {
            String wayOut = keys.isEmpty() ? "It has " + size + ", counted from 0." : Spelling.wayOut(key, keys);
            throw new FunctionFailure(
                    ErrorKind.NAME, "the result has no item “" + Json.shortened(key) + "”. " + wayOut);
        }
        return index;
    }
}
