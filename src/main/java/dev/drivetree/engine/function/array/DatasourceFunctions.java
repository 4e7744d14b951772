package dev.drivetree.engine.function.array;

import static dev.drivetree.engine.function.Definition.function;
import static dev.drivetree.engine.function.Parameter.more;
import static dev.drivetree.engine.function.Parameter.optional;
import static dev.drivetree.engine.function.Parameter.required;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.RowSearch;
import dev.drivetree.engine.function.Call;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.ExcelForm;
import dev.drivetree.engine.function.FunctionFailure;
import dev.drivetree.engine.function.Meaning;
import dev.drivetree.engine.function.Timing;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.engine.value.DictValue;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.TablesValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.json.Json;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions that read a table's rows by period. */
public final class DatasourceFunctions {
    private static final String SEVERAL = "columns:";

    public static final Definition ROLL_UP = function("datasource")
            .trait(Trait.FILTERS_ROWS)
            .trait(Trait.AGGREGATES_COLUMN)
            .meaning(Meaning.ROWS_OF_PERIOD)
            .excel(ExcelForm.FROZEN_DATA)
            .summary("Rolls a column up to periods, by 'sum', 'average', 'min', 'max', 'count', 'first' or 'last'."
                    + " A period without rows follows fill: 'zero', 'forward', 'linear' or 'error'. Pairs of a"
                    + " column and a value may follow, to filter the rows.")
            .timing(Timing.BY_PERIOD)
            .parameters(
                    required("source"),
                    required("column"),
                    optional("aggregation").orWords(words(Aggregation.values())),
                    optional("fill").orWords(words(PeriodAggregator.Gap.values())),
                    more())
            .example("datasource([Trips], 'tonnes')", 40, 0, 80, 20)
            .example("datasource([Trips], 'tonnes', 'max', 'linear', 'pit', 'north')", 30, 55, 80, 80)
            .giving(DatasourceFunctions::rollUp);

    public static final List<Definition> ALL = List.of(
            ROLL_UP,
            function("datasourcearray")
                    .trait(Trait.FILTERS_ROWS)
                    .excel(ExcelForm.FROZEN_DATA)
                    .summary(
                            "This period's rows as an array. Columns is one name, 'columns:A, B' or 'columns:all'. A"
                                    + " column that names the rows may follow, and then pairs of a column and a value to filter by.")
                    .timing(Timing.BY_PERIOD)
                    .parameters(required("source"), required("columns"), optional("names"), more())
                    .example("once(datasourcearray([Trips], 'tonnes', 'pit'))", "{tonnes; north: 30; south: 10}")
                    .giving(DatasourceFunctions::rowsOfPeriod));

    private DatasourceFunctions() {}

    /** A filter whose value is a number. In a column of text it stands for its digits. */
    public static RowSearch whereEqual(RowSearch search, DataColumn column, NumberValue value) {
        return column.hasNumbers()
                ? search.where(column, value.number())
                : search.where(column, Comparison.EQUAL, Decimals.plain(value.number()));
    }

    private static String[] words(Enum<?>[] choices) {
        return Stream.of(choices).map(Json::word).toArray(String[]::new);
    }

    private static Value rollUp(Call call) {
        TableValue source = table(call);
        DataColumn column = source.table().require(call.label(1));
        Aggregation aggregation = choice(call, 2, Aggregation.values(), "aggregation");
        PeriodAggregator.Gap gap = choice(call, 3, PeriodAggregator.Gap.values(), "fill");
        aggregation.requireFit(column);
        if (source.dates().isEmpty()
                && source.table().columns().stream().anyMatch(any -> any.type() == ColumnType.DATETIME)) {
            // Otherwise every month would quietly get the whole year's total.
            throw new FunctionFailure(
                    ErrorKind.DATA, "the table has dates, but no date column is chosen. Choose one on its node.");
        }
        PeriodRows rows = call.remembered(
                call.values(),
                () -> PeriodRows.of(
                        call, source, filters(call, 4, source.table()).filled(column)));
        return new PeriodAggregator(call, rows, column, aggregation).inThisPeriod(gap);
    }

    private static Value rowsOfPeriod(Call call) {
        TableValue source = table(call);
        DataTable table = source.table();
        boolean namesRows = call.count() % 2 == 1;
        DataColumn rowNames = namesRows && !call.label(2).isBlank() ? table.require(call.label(2)) : null;
        List<DataColumn> columns = columns(table, call.label(1), rowNames);
        PeriodRows rows = call.remembered(
                call.values(), () -> PeriodRows.of(call, source, filters(call, namesRows ? 3 : 2, table)));
        return rows.isDated()
                ? TableArrays.of(
                        call,
                        columns,
                        rowNames,
                        IntStream.of(rows.in(call.period())).sorted().toArray())
                : call.remembered(rows, () -> TableArrays.of(call, columns, rowNames, rows.in(0)));
    }

    private static List<DataColumn> columns(DataTable table, String wanted, @Nullable DataColumn rowNames) {
        if (table.column(wanted).isPresent() || !Names.key(wanted).startsWith(SEVERAL)) {
            return List.of(table.require(wanted));
        }
        String list = Names.trim(wanted).substring(SEVERAL.length());
        return Names.key(list).equals("all")
                ? TableArrays.numeric(table).stream()
                        .filter(column -> !column.equals(rowNames))
                        .toList()
                : Stream.of(list.split(",", -1))
                        .map(name -> table.require(Names.trim(name)))
                        .toList();
    }

    private static TableValue table(Call call) {
        if (call.value(0) instanceof TableValue table) {
            return table;
        }
        throw new FunctionFailure(
                ErrorKind.TYPE,
                call.name() + " needs a datasource node or a table, not "
                        + call.value(0).describe() + "."
                        + (call.value(0) instanceof DictValue || call.value(0) instanceof TablesValue
                                ? " Take one from it with pythonresult."
                                : ""));
    }

    private static RowSearch filters(Call call, int first, DataTable table) {
        if (call.count() > first && (call.count() - first) % 2 == 1) {
            throw new FunctionFailure(
                    ErrorKind.SYNTAX, "filters come in pairs of a column and a value, and the last has no value.");
        }
        RowSearch search = new RowSearch(table);
        for (int argument = first; argument < call.count(); argument += 2) {
            DataColumn column = table.require(call.label(argument));
            if (call.value(argument + 1) instanceof NumberValue number) {
                whereEqual(search, column, number);
            } else {
                search.where(column, Comparison.EQUAL, call.label(argument + 1));
            }
        }
        return search;
    }

    /** Left out or empty, it is the first. */
    private static <E extends Enum<E>> E choice(Call call, int argument, E[] choices, String what) {
        String word = argument < call.count() ? call.text(argument) : "";
        List<String> words = List.of(words(choices));
        int index = word.isBlank() ? 0 : Names.indexOf(words, word);
        FunctionFailure.require(
                index >= 0,
                "there is no " + what + " “" + Json.shortened(word) + "”. Use one of " + Spelling.listed(words) + ".");
        return choices[index];
    }
}
