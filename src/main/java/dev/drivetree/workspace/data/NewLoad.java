package dev.drivetree.workspace.data;

import dev.drivetree.data.DataTable;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.model.json.Json;

/** A file's table, on its way into a datasource. */
public record NewLoad(LoadTarget placement, String fileName, DataTable table, ReadSettings readAs) {
    public NewLoad(LoadTarget placement, String fileName, DataTable table) {
        this(placement, fileName, table, ReadSettings.DETECT);
    }

    public NewLoad {
        fileName = Json.shortened(fileName.replaceAll("[\\p{Cc}\\p{Cs}]", " "));
    }
}
