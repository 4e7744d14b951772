package dev.drivetree.data.read;

import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects what the person should be told about one reading. */
final class ReadNotes {
    private static final int MOST_NOTES = 30;

    private final List<String> notes = new ArrayList<>();
    private final Set<String> routine = new HashSet<>();
    private @Nullable Obstacle obstacle;

    static String quoted(String text) {
        return "“" + Json.shortened(text).replaceAll("\\p{Cc}", " ") + "”";
    }

    /** As in "1 row" and "1,200 rows". */
    static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    /** What was asked for and lost no amount. It is listed like any note, but no model warns of it. */
    void noteRoutine(String sentence) {
        notes.add(sentence);
        routine.add(sentence);
    }

    void note(String sentence, boolean isRoutine) {
        if (isRoutine) {
            noteRoutine(sentence);
        } else {
            note(sentence);
        }
    }

    Set<String> routine() {
        return Set.copyOf(routine);
    }

    void obstruct(Obstacle.Kind kind, String message) {
        if (obstacle == null || kind.compareTo(obstacle.kind()) < 0) {
            obstacle = new Obstacle(kind, message);
        }
    }

    List<String> notes() {
        List<String> shown = new ArrayList<>(notes.subList(0, Math.min(notes.size(), MOST_NOTES)));
        if (notes.size() > MOST_NOTES) {
            shown.add("This list leaves out " + counted(notes.size() - MOST_NOTES, "more note") + ".");
        }
        return List.copyOf(shown);
    }

    Optional<Obstacle> obstacle() {
        return Optional.ofNullable(obstacle);
    }
}
