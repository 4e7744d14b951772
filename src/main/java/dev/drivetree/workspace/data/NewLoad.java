package dev.drivetree.workspace.data;

import dev.drivetree.data.DataTable;
import dev.drivetree.model.Json;

/** A file's table, on its way into a datasource. */
public record NewLoad(Placement placement, String fileName, DataTable table) {
    public NewLoad {
        fileName = Json.shortened(fileName.replaceAll("[\\p{Cc}\\p{Cs}]", " "));
    }
}
