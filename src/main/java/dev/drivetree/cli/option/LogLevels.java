package dev.drivetree.cli.option;

import ch.qos.logback.classic.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The -L option: a level for everything, or a logger's name and its level. */
public final class LogLevels implements IParameterConsumer {
    /** In the order of their numbers, from 0. */
    private static final List<Level> NUMBERED =
            List.of(Level.OFF, Level.ERROR, Level.ERROR, Level.WARN, Level.INFO, Level.DEBUG);

    private static final Map<String, Level> NAMED = Map.of(
            "off",
            Level.OFF,
            "critical",
            Level.ERROR,
            "error",
            Level.ERROR,
            "warn",
            Level.WARN,
            "warning",
            Level.WARN,
            "info",
            Level.INFO,
            "debug",
            Level.DEBUG,
            "trace",
            Level.TRACE);

    @Override
    @SuppressWarnings("JdkObsolete") // picocli hands over a Stack
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
        String first = arguments.isEmpty() ? "" : arguments.pop();
        List<String> words = new ArrayList<>(wordsOf(first));
        if (takesAnotherWord(first) && !arguments.isEmpty()) {
            words.add(arguments.pop());
        }
        Level level = level(words.get(words.size() - 1))
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(), "-L needs a level from 0 to 5, or off, error, warning, info or debug"));
        set(words.size() == 1 ? org.slf4j.Logger.ROOT_LOGGER_NAME : words.get(0), level);
    }

    static void set(String logger, Level level) {
        ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger(logger)).setLevel(level);
        // Spring sets logging up afresh, and then applies these.
        System.setProperty("logging.level." + logger, level.toString());
    }

    /** Whether the argument after -L is a logger's name, so that its level is the next one. */
    public static boolean takesAnotherWord(String argument) {
        List<String> words = wordsOf(argument);
        return words.size() == 1 && level(words.get(0)).isEmpty();
    }

    /** A settings file gives both words as one. */
    private static List<String> wordsOf(String argument) {
        return List.of(argument.strip().split("\\s+", 2));
    }

    private static Optional<Level> level(String word) {
        return word.matches("[0-5]")
                ? Optional.of(NUMBERED.get(Integer.parseInt(word)))
                : Optional.ofNullable(NAMED.get(word.toLowerCase(Locale.ROOT)));
    }
}
