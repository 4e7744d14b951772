package dev.drivetree.engine.function;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.more;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;

import java.util.Arrays;
import java.util.List;

/** The functions that work across a value's cells. A body here is given the cells to combine, as its arguments. */
final class DimensionFunctions {
    static final List<Definition> ALL = List.of(
            adding(over(
                            "sumover",
                            "Adds x up over those dimensions, or over all of its own where none is named. An x that lacks one counts once for each item.")
                    .example("sumover([Staff])", 9)
                    .example("sumover([Sales], {Shop})", 30, 60, 90, 120)),
            adding(function("sumby")
                    .summary("Adds x up, and keeps only those dimensions. Items add into their parents.")
                    .trait(Trait.KEEPS_DIMENSIONS)
                    .refusingArrays()
                    .parameters(required("x"), required("dimension"), more())
                    .example("sumby([Staff], {Region}){Region: North}", 5)),
            over("averageover", "The mean of x over those dimensions, or over all of its own.")
                    .meaning(Meaning.AMONG_ARGUMENTS)
                    .excel(ExcelForm.OVER_CELLS, "AVERAGE")
                    .example("averageover([Staff], {Shop})", 3)
                    .bodyOfAll(cells -> AggregateFunctions.sum(some(cells)) / cells.length),
            over("minover", "The smallest x over those dimensions, or over all of its own.")
                    .meaning(Meaning.AMONG_ARGUMENTS)
                    .excel(ExcelForm.OVER_CELLS, "MIN")
                    .example("minover([Staff])", 2)
                    .bodyOfAll(cells -> Arrays.stream(some(cells)).min().orElseThrow()),
            over("maxover", "The largest x over those dimensions, or over all of its own.")
                    .meaning(Meaning.AMONG_ARGUMENTS)
                    .excel(ExcelForm.OVER_CELLS, "MAX")
                    .example("maxover([Staff])", 4)
                    .bodyOfAll(cells -> Arrays.stream(some(cells)).max().orElseThrow()),
            passing(function("itemindex")
                    .summary("The place of each item in its dimension, from 0.")
                    .trait(Trait.PLACE_OF_ITEM)
                    .parameters("dimension")
                    .example("itemindex({Shop}){Shop: Bath}", 2)),
            passing(function("previousitem")
                    .summary(
                            "x at the item before, and another value at the first item. It suits cohorts, ageing and a waterfall of payments.")
                    .trait(Trait.PREVIOUS_ITEM)
                    .parameters(required("x"), required("dimension"), optional("otherwise", 0))
                    .example("previousitem([Staff], {Shop}){Shop: York}", 2)));

    private DimensionFunctions() {}

    private static Definition.Builder over(String name, String summary) {
        return function(name)
                .summary(summary)
                .trait(Trait.OVER_DIMENSIONS)
                .refusingArrays()
                .parameters(required("x"), more());
    }

    private static Definition adding(Definition.Builder function) {
        return function.meaning(Meaning.ADD)
                .trait(Trait.KERNEL_KEEPS_ERRORS)
                .excel(ExcelForm.OVER_CELLS, "SUM")
                .kernel(Operators.ADDITION)
                .bodyOfAll(AggregateFunctions::sum);
    }

    /** Each cell's value is known, or is another cell's, so there is nothing left to work out. */
    private static Definition passing(Definition.Builder function) {
        return function.excel(ExcelForm.PLUS).reading(call -> call.pass(0));
    }

    private static double[] some(double[] cells) {
        FunctionFailure.require(cells.length > 0, "there are no items to work on. Add some to the dimension.");
        return cells;
    }
}
