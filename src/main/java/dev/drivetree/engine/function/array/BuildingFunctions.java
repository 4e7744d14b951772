package dev.drivetree.engine.function.array;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.more;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;
import static dev.drivetree.engine.function.Parameter.valuesOrLinkedInputs;

import dev.drivetree.engine.function.ArrayLimits;
import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.ExcelForm;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.value.ArrayValue;
import dev.drivetree.engine.value.NamesValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.engine.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The functions that make arrays. */
public final class BuildingFunctions {
    private static final Definition ARRAY = function("array")
            .trait(Trait.TAKES_LINKED_NAMES)
            .excel(ExcelForm.FROZEN_ARRAYS)
            .summary("An array from numbers, rows, node groups or other arrays, or from a table and the names of its"
                    + " columns. With no arguments, it takes the linked inputs.")
            .parameters(valuesOrLinkedInputs())
            .trait(Trait.NAMES_AFTER_NODES)
            .example("array(5, once([Sales]))", "{_Result; Row 0: 5; Row 1: 10}")
            .example("array([Trips], 'pit', 'tonnes')", "{tonnes; north: 30; south: 10; north: 80; east: 20}")
            .giving(ArrayAssembly::of);

    public static final List<Definition> ALL = List.of(
            ARRAY,
            row("arrayrow", "One row for an array, with an optional name. With no values, it takes the linked inputs."),
            row("arraytuple", "Another name for arrayrow."),
            function("nodegroup")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("One column for an array, with a row for each value. With no arguments, it takes the"
                            + " linked inputs.")
                    .parameters(valuesOrLinkedInputs())
                    .trait(Trait.NAMES_AFTER_NODES)
                    .example("arrayvalue(nodegroup([Sales], [Flow]), 'Flow')", -100, 50, 60, 30)
                    .giving(BuildingFunctions::group),
            names("arraysetcolumnnames", false)
                    .example("array(arrayrow('a', 1, 2), arraysetcolumnnames('q'))", "{q 0 q 1; a: 1 2}")
                    .giving(call -> names(call, false)),
            names("arraysetrownames", true)
                    .example("array(1, 2, arraysetrownames('low', 'high'))", "{_Result; low: 1; high: 2}")
                    .giving(call -> names(call, true)),
            function("arrayfromcsv")
                    .excel(ExcelForm.FROZEN_ARRAYS)
                    .summary("An array from lines typed or pasted between the brackets, without quotes: a header, then"
                            + " rows that each start with their name.")
                    .parameters("lines")
                    .example("arrayfromcsv(size, price\nsmall, 3\nlarge, 4.5)", "{price; small: 3; large: 4.5}")
                    .giving(call -> TypedRows.read(call.text(0))));

    private BuildingFunctions() {}

    private static Definition row(String name, String summary) {
        return function(name)
                .excel(ExcelForm.FROZEN_ARRAYS)
                .summary(summary)
                .parameters(optional("name"), valuesOrLinkedInputs())
                .trait(Trait.NAMES_AFTER_NODES)
                .example(name + "('west', 50, 61)", "{Column 0 Column 1; west: 50 61}")
                .giving(BuildingFunctions::row);
    }

    private static Definition.Builder names(String name, boolean ofRows) {
        return function(name)
                .excel(ExcelForm.FROZEN_ARRAYS)
                .summary("Among the inputs of array, names its " + (ofRows ? "rows" : "columns")
                        + ". One name x gives x 0, x 1 and so on.")
                .parameters(required("name"), more());
    }

    private static Value names(Call call, boolean ofRows) {
        return new NamesValue(
                ofRows, IntStream.range(0, call.count()).mapToObj(call::label).toList());
    }

    private static Value row(Call call) {
        int first = call.count() > 0 && call.value(0) instanceof TextValue ? 1 : 0;
        ArrayAssembly.requireSome(call.count() - first);
        ArrayLimits.requireRoom(1, call.count() - first);
        List<String> names = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        for (int argument = first; argument < call.count(); argument++) {
            String node = call.site().nodeOf(argument);
            names.add(node.isEmpty() ? "Column " + columns.size() : "_" + node);
            columns.add(new double[] {call.sureNumber(argument)});
        }
        return new ArrayValue(
                List.of(first == 1 ? call.text(0) : call.site().node().name()), names, columns);
    }

    private static Value group(Call call) {
        ArrayAssembly.requireSome(call.count());
        List<String> members = IntStream.range(0, call.count())
                .mapToObj(argument -> call.site().nodeOf(argument).isEmpty()
                        ? "Row " + argument
                        : call.site().nodeOf(argument))
                .toList();
        double[] cells =
                IntStream.range(0, call.count()).mapToDouble(call::sureNumber).toArray();
        return ArrayValue.ofNode(call.site().node().name(), members, cells).asGroup();
    }
}
