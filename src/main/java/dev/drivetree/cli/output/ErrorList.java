package dev.drivetree.cli.output;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.rollup.ResultTable;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.NamedResult;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The errors that a command's results hold, as it reports them. Each method returns the exit status. */
public final class ErrorList {

    private static final int MOST_LISTED = 20;

    private ErrorList() {}

    public static int print(Evaluation evaluation, List<NamedResult> results, PrintWriter err) {
        return print(messages(inPeriods(evaluation, results)), err);
    }

    /** A period's error counts even where its year shows only the last period. */
    public static int print(ResultTable table, PrintWriter err) {
        Stream<Value> rolledUp = table.results().stream()
                .filter(result -> table.rule(result).isPresent())
                .flatMap(result -> IntStream.range(0, table.ranges().size()).mapToObj(table.values(result)));
        return print(messages(Stream.concat(inPeriods(table.evaluation(), table.results()), rolledUp)), err);
    }

    /** They change no exit status. */
    public static void printWarnings(List<String> messages, PrintWriter err) {
        messages.stream()
                .limit(MOST_LISTED)
                .forEach(message -> err.println(TextTable.printable("Warning: " + message)));
        if (messages.size() > MOST_LISTED) {
            err.println("There are " + (messages.size() - MOST_LISTED) + " more warnings.");
        }
    }

    public static int print(List<String> messages, PrintWriter err) {
        messages.stream().limit(MOST_LISTED).map(TextTable::printable).forEach(err::println);
        if (messages.size() > MOST_LISTED) {
            err.println("There are " + (messages.size() - MOST_LISTED) + " more errors.");
        }
        return messages.isEmpty() ? 0 : 1;
    }

    private static Stream<Value> inPeriods(Evaluation evaluation, List<NamedResult> results) {
        return results.stream()
                .map(NamedResult::address)
                .flatMap(address -> Stream.concat(evaluation.cells(address), Stream.of(evaluation.values(address))))
                .filter(values -> !values.isAllNumbers())
                .flatMap(values -> IntStream.range(0, values.cells().length).mapToObj(values::get));
    }

    private static List<String> messages(Stream<Value> values) {
        return values.filter(ErrorValue.class::isInstance)
                .map(ErrorValue.class::cast)
                .distinct()
                .map(ErrorValue::message)
                .toList();
    }
}
