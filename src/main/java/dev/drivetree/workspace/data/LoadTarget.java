package dev.drivetree.workspace.data;

import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.Field;

/**
 * Where a file's rows go among those that a datasource has.
 *
 * @param loadId empty for the next free number
 */
public record LoadTarget(String loadId, Mode mode, Repeats repeats) {
    public enum Mode {
        APPEND,
        /** Takes the place of the load with the same id, if there is one. */
        REPLACE,
        REPLACE_ALL
    }

    /** What becomes of the loaded rows for periods that a file with periods across has too. */
    public enum Repeats {
        REFUSE,
        REPLACE,
        /** As for the accounts of a second company. */
        KEEP
    }

    public LoadTarget(String loadId, Mode mode) {
        this(loadId, mode, Repeats.REFUSE);
    }

    public LoadTarget {
        loadId = Names.trim(loadId).isEmpty() ? "" : Field.NAME.check(loadId);
        if (mode == Mode.REPLACE && loadId.isEmpty()) {
            throw new ModelException("Say which load to replace.");
        }
    }

    public LoadTarget with(Repeats choice) {
        return new LoadTarget(loadId, mode, choice);
    }

    boolean removes(UploadRow upload) {
        return mode == Mode.REPLACE_ALL
                || (mode == Mode.REPLACE && Names.key(upload.loadId()).equals(Names.key(loadId)));
    }
}
