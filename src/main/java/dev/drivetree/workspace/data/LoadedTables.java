package dev.drivetree.workspace.data;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.drivetree.data.ColumnBuilder;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.data.Schema;
import dev.drivetree.formula.Names;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Datasources' rows in memory, once for everyone. A revision never changes, so nothing here goes stale. */
@Component
class LoadedTables {
    private static final int MOST_KEPT_IDLE = 4;
    private static final Duration KEPT_IDLE_FOR = Duration.ofMinutes(2);

    private final DataStores stores;
    private final Cache<Key, Loads> inUse = Caffeine.newBuilder().weakValues().build();
    private final Cache<Key, Loads> recent = Caffeine.newBuilder()
            .maximumSize(MOST_KEPT_IDLE)
            .expireAfterWrite(KEPT_IDLE_FOR)
            .scheduler(Scheduler.systemScheduler())
            .softValues()
            .build();

    private record Key(UUID datasource, long revision) {}

    LoadedTables(DataStores stores) {
        this.stores = stores;
    }

    static Schema schemaOf(List<UploadRow> uploads) {
        return uploads.stream().map(UploadRow::schema).reduce(Schema.NONE, Schema::joinedBy);
    }

    /** It checks nobody's access. Empty where that revision's rows are no longer kept. */
    Optional<Loads> at(UUID datasource, long revision) {
        Key key = new Key(datasource, revision);
        Optional<Loads> loads = Optional.ofNullable(inUse.get(
                key, wanted -> stores.transactions().read(() -> read(wanted)).orElse(null)));
        loads.ifPresent(found -> recent.put(key, found));
        return loads;
    }

    private Optional<Loads> read(Key key) {
        List<UploadRow> uploads = stores.uploads().at(key.datasource(), key.revision());
        if (uploads.stream().anyMatch(UploadRow::isPurged)) {
            return Optional.empty();
        }
        return Optional.of(new Loads(
                tableOf(uploads, stores.blocks()),
                uploads.stream()
                        .map(upload -> new Loads.Extent(upload.loadId(), upload.rowCount(), upload.origin()))
                        .toList()));
    }

    /** Needs a transaction. */
    static DataTable tableOf(List<UploadRow> uploads, ColumnBlocks blocks) {
        List<Schema> schemas = uploads.stream().map(UploadRow::schema).toList();
        List<DataColumn> columns = new ArrayList<>();
        for (Schema.Heading heading : schemaOf(uploads).columns()) {
            ColumnBuilder column = new ColumnBuilder(heading.name(), heading.type());
            for (int upload = 0; upload < uploads.size(); upload++) {
                int index = Names.indexOf(schemas.get(upload).names(), heading.name());
                if (index < 0) {
                    column.appendEmpty(uploads.get(upload).rowCount());
                } else {
                    blocks.read(
                            uploads.get(upload).id(),
                            index,
                            schemas.get(upload).columns().get(index).type(),
                            column);
                }
            }
            columns.add(column.build());
        }
        return new DataTable(columns);
    }
}
