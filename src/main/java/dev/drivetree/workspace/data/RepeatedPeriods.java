package dev.drivetree.workspace.data;

import dev.drivetree.data.DataTable;
import dev.drivetree.data.LoadedPeriods;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compares a file with periods across with the uploads that would stay beside it. It needs a transaction. */
final class RepeatedPeriods {
    private final LoadedPeriods incoming;
    private final Map<UploadRow, Stored> overlapping = new LinkedHashMap<>();

    private record Stored(DataTable table, LoadedPeriods periods) {}

    RepeatedPeriods(NewLoad load, List<UploadRow> kept, ColumnBlocks blocks) {
        boolean across = load.origin().periodMonths().isPresent();
        incoming = new LoadedPeriods(across ? load.table() : DataTable.NONE, load.origin());
        for (UploadRow upload : across ? kept : List.<UploadRow>of()) {
            DataTable table = LoadedTables.tableOf(List.of(upload), blocks);
            LoadedPeriods periods = new LoadedPeriods(table, upload.origin());
            if (!incoming.sharedWith(List.of(periods)).isEmpty()) {
                overlapping.put(upload, new Stored(table, periods));
            }
        }
    }

    /** As the new file has them, such as Jan 2027. */
    List<String> names() {
        return incoming.sharedWith(
                overlapping.values().stream().map(Stored::periods).toList());
    }

    /** Each upload that has some of those periods, with its other rows. */
    Map<UploadRow, DataTable> remainders() {
        Map<UploadRow, DataTable> remainders = new LinkedHashMap<>();
        overlapping.forEach((upload, stored) ->
                remainders.put(upload, stored.table().rows(stored.periods().rowsOutside(incoming))));
        return remainders;
    }
}
