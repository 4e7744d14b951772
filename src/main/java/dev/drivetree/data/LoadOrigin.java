package dev.drivetree.data;

import dev.drivetree.formula.Spelling;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where a load's rows came from.
 *
 * @param notes what the reader dropped or assumed, a sentence each
 * @param routine those of the notes that need no checking, such as that totals which add up were dropped
 * @param periodMonths where the file was read with periods across, how long they are; 0 for days or weeks
 */
public record LoadOrigin(String file, List<String> notes, Set<String> routine, OptionalInt periodMonths) {
    public static final LoadOrigin UNKNOWN = named("");

    public LoadOrigin {
        notes = List.copyOf(notes);
        routine = Set.copyOf(routine);
    }

    public static LoadOrigin named(String file) {
        return new LoadOrigin(file, List.of(), Set.of(), OptionalInt.empty());
    }

    /** The notes that a model warns of. */
    public List<String> doubts() {
        return notes.stream().filter(note -> !routine.contains(note)).toList();
    }

    public LoadOrigin withFile(String other) {
        return new LoadOrigin(other, notes, routine, periodMonths);
    }

    /** Notes that its rows were added to an earlier load's for the same periods. */
    public LoadOrigin repeating(List<String> periods) {
        String note = "An earlier load has " + Spelling.listed(periods) + " too, and the rows of both count.";
        return new LoadOrigin(
                file, Stream.concat(notes.stream(), Stream.of(note)).toList(), routine, periodMonths);
    }
}
