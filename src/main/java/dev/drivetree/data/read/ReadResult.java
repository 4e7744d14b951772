package dev.drivetree.data.read;

import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.LoadOrigin;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A file as it was read.
 *
 * @param table with an obstacle, only fit for a preview: the doubtful columns are text
 * @param detected what was used; the date order and the decimal mark are null unless all columns share them
 * @param sheets all of a workbook's, or none for a text file
 * @param notes what was dropped or assumed, a sentence each
 * @param routine those of the notes that need no checking
 * @param periodMonths where the headings are periods, how long each is; 0 for days or weeks
 */
public record ReadResult(
        DataTable table,
        ReadSettings detected,
        List<String> sheets,
        List<String> notes,
        Set<String> routine,
        Optional<Obstacle> obstacle,
        OptionalInt periodMonths) {
    /** Whether the headings are periods, and it was not said whether to read them as such. */
    public boolean offersPeriodsAcross() {
        return periodMonths.isPresent() && detected.periodsAcross() == null;
    }

    public LoadOrigin origin(String file) {
        return new LoadOrigin(file, notes, routine, detected.hasPeriodsAcross() ? periodMonths : OptionalInt.empty());
    }

    public ReadResult noting(String note) {
        List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new ReadResult(table, detected, sheets, all, routine, obstacle, periodMonths);
    }

    /** @throws DataException where there is an obstacle */
    public DataTable require() {
        if (obstacle.isPresent()) {
            throw new DataException(obstacle.get().message());
        }
        return table;
    }
}
