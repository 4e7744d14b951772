package dev.drivetree.workspace.data;

import dev.drivetree.data.DataTable;
import dev.drivetree.data.LoadOrigin;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.model.json.Json;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A file's table, on its way into a datasource. */
public record NewLoad(LoadTarget placement, LoadOrigin origin, DataTable table, ReadSettings readAs) {
    private static final Pattern UNSTORABLE = Pattern.compile("[\\p{Cc}\\p{Cs}]");

    public NewLoad(LoadTarget placement, String fileName, DataTable table) {
        this(placement, LoadOrigin.named(fileName), table, ReadSettings.DETECT);
    }

    public NewLoad(LoadTarget placement, String fileName, ReadResult reading) {
        this(placement, reading.origin(fileName), reading.table(), reading.detected());
    }

    public NewLoad {
        origin = new LoadOrigin(
                Json.shortened(storable(origin.file())),
                origin.notes().stream().map(NewLoad::storable).toList(),
                origin.routine().stream().map(NewLoad::storable).collect(Collectors.toSet()),
                origin.periodMonths());
    }

    private static String storable(String text) {
        return UNSTORABLE.matcher(text).replaceAll(" ");
    }
}
