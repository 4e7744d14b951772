package dev.drivetree.workspace.data;

import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.Field;

/**
 * Where a file's rows go among those that a datasource has.
 *
 * @param loadId empty for the next free number
 */
public record LoadTarget(String loadId, Mode mode) {
    public enum Mode {
        APPEND,
        /** Takes the place of the load with the same id, if there is one. */
        REPLACE,
        REPLACE_ALL
    }

    public LoadTarget {
        loadId = Names.trim(loadId).isEmpty() ? "" : Field.NAME.check(loadId);
        if (mode == Mode.REPLACE && loadId.isEmpty()) {
            throw new ModelException("Say which load to replace.");
        }
    }

    boolean removes(UploadRow upload) {
        return mode == Mode.REPLACE_ALL
                || (mode == Mode.REPLACE && Names.key(upload.loadId()).equals(Names.key(loadId)));
    }
}
