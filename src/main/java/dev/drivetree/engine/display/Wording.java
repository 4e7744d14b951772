package dev.drivetree.engine.display;

import dev.drivetree.engine.Problem;
import dev.drivetree.engine.value.ErrorKind;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import java.util.Locale;

/** Phrases that the browser and the command line share. */
public final class Wording {
    private Wording() {}

    /** As in "1 node" and "2,019 nodes". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String sentence(String clause) {
        return clause.isEmpty() ? clause : Character.toUpperCase(clause.charAt(0)) + clause.substring(1);
    }

    public static String title(ErrorKind kind) {
        return switch (kind) {
            case SYNTAX -> "Check the formula";
            case NAME -> "Unknown name";
            case TYPE -> "Wrong type";
            case VALUE -> "No valid result";
            case DIV0 -> "Division by zero";
            case CYCLE -> "Circular reference";
            case DATA -> "Data problem";
            case PYTHON -> "Python error";
            case TIMEOUT -> "Timed out";
            case LIMIT -> "Past a limit";
            case PENDING -> "Calculating…";
        };
    }

    /** The periods that a problem affects; empty where that is all of them, or none. */
    public static String when(Problem problem, Timeline timeline) {
        if (problem.periods() == 0 || problem.periods() == timeline.periods()) {
            return "";
        }
        String others = problem.periods() == 1 ? "" : " and " + count(problem.periods() - 1, "later period");
        return PeriodLabels.of(timeline, problem.firstPeriod()) + others;
    }
}
