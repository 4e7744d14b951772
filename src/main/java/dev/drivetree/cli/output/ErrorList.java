package dev.drivetree.cli.output;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.model.NamedResult;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;

/** The errors that a command's results hold, as it reports them. Each method returns the exit status. */
public final class ErrorList {

    private static final int MOST_LISTED = 20;

    private ErrorList() {}

    public static int print(Evaluation evaluation, List<NamedResult> results, PrintWriter err) {
        return print(
                results.stream()
                        .map(NamedResult::address)
                        .map(evaluation::values)
                        .filter(values -> !values.isAllNumbers())
                        .flatMap(values ->
                                IntStream.range(0, values.cells().length).mapToObj(values::get))
                        .filter(ErrorValue.class::isInstance)
                        .map(ErrorValue.class::cast)
                        .distinct()
                        .map(ErrorValue::message)
                        .toList(),
                err);
    }

    public static int print(List<String> messages, PrintWriter err) {
        messages.stream().limit(MOST_LISTED).map(TextTable::printable).forEach(err::println);
        if (messages.size() > MOST_LISTED) {
            err.println("There are " + (messages.size() - MOST_LISTED) + " more errors.");
        }
        return messages.isEmpty() ? 0 : 1;
    }
}
