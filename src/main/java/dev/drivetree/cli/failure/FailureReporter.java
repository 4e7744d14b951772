package dev.drivetree.cli.failure;

import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.database.DatabaseException;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stops a command into one line and an exit status. */
public final class FailureReporter {
    private static final int UNUSABLE = 2;
    private static final String DEBUG_VARIABLE = "DRIVETREE_DEBUG";

    private final PrintWriter err;

    public FailureReporter(PrintWriter err) {
        this.err = err;
    }

    public int reportBadArguments(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        err.println("%s; see '%s --help'."
                .formatted(complaint(failure), command.getCommandSpec().qualifiedName()));
        return UNUSABLE;
    }

    public int report(Throwable failure) {
        err.println(sentence(failure));
        if (System.getenv(DEBUG_VARIABLE) != null) {
            failure.printStackTrace(err);
        }
        return UNUSABLE;
    }

    private static String complaint(ParameterException failure) {
        if (!(failure instanceof UnmatchedArgumentException unmatched)) {
            return firstLine(failure.getMessage());
        }
        List<String> arguments = unmatched.getUnmatched();
        if (arguments.isEmpty()) {
            return firstLine(failure.getMessage());
        }
        String argument = arguments.get(0);
        if (argument.startsWith("-")) {
            return "There is no option '%s'".formatted(argument);
        }
        boolean expectsCommand = failure.getCommandLine().getParent() == null;
        return (expectsCommand ? "There is no command '%s'" : "The argument '%s' is not expected").formatted(argument);
    }

    private static String sentence(Throwable failure) {
        if (failure instanceof CommandException
                || failure instanceof ModelException
                || failure instanceof DatabaseException) {
            return String.valueOf(failure.getMessage());
        }
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof OutOfMemoryError) {
            return "Drivetree ran out of memory; give it more, for example with DRIVETREE_JAVA_OPTS=-Xmx8g.";
        }
        return "Drivetree failed unexpectedly (%s); set %s=1 to see where."
                .formatted(
                        firstLine(cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage()),
                        DEBUG_VARIABLE);
    }

    private static String firstLine(@Nullable String message) {
        return String.valueOf(message).strip().replaceFirst("(?s)\\.?(\\R.*)?$", "");
    }
}
