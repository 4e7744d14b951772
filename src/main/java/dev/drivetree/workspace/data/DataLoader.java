package dev.drivetree.workspace.data;

import dev.drivetree.data.DataLimits;
import dev.drivetree.data.Schema;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.read.TableReader;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Limits;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleConsumer;
import org.springframework.stereotype.Service;

/** Reads files for a datasource, and changes its rows. Each change is one transaction and one revision. */
@Service
public class DataLoader {
    /** So that a version can still be named, with its data, some time after a load replaced that data. */
    static final Duration REMOVED_ROWS_KEPT_FOR = Duration.ofDays(30);

    private static final int MOST_UPLOADS = 1_000;

    private final DataStores stores;
    /** Reading takes several times a file's size in memory, so only a few are read at once. */
    private final Semaphore reading = new Semaphore(2, true);

    DataLoader(DataStores stores) {
        this.stores = stores;
    }

    /** What a file must match to go in this way. It refuses a person who may not load. */
    public EarlierLoads earlierLoads(Account person, UUID id, LoadTarget placement) {
        return stores.transactions().read(() -> {
            DatasourceRow row = toLoadInto(person, id);
            return new EarlierLoads(
                    LoadedTables.schemaOf(kept(row, placement)),
                    stores.uploads().at(id, row.revision()).stream()
                            .map(UploadRow::readAs)
                            .toList());
        });
    }

    public ReadResult read(
            Path file, String fileName, ReadSettings settings, EarlierLoads earlierLoads, DoubleConsumer progress) {
        reading.acquireUninterruptibly();
        try {
            return earlierLoads.follow(settings, chosen -> TableReader.read(file, fileName, chosen, progress));
        } finally {
            reading.release();
        }
    }

    /**
     * Returns the load's id. If it fails, or the progress throws, nothing has changed.
     *
     * @throws DataException where the columns do not match the other loads', or the datasource would be too large
     * @throws RepeatedPeriodsException where it repeats periods, and its placement does not say what to do
     */
    public String load(Account person, UUID id, NewLoad load, DoubleConsumer progress) {
        return stores.transactions().write(() -> {
            DatasourceRow row = locked(person, id, "load into it");
            List<UploadRow> kept = kept(row, load.placement());
            Schema schema = new EarlierLoads(LoadedTables.schemaOf(kept), List.of()).admit(load.table());
            DataLimits.require(
                    kept.stream().mapToLong(UploadRow::rowCount).sum()
                            + load.table().rowCount(),
                    schema.columns().size());
            Limits.require(kept.size() + 1L, MOST_UPLOADS, "files in a datasource");
            String loadId = idFor(load.placement(), kept);
            RepeatedPeriods repeated = new RepeatedPeriods(load, kept, stores.blocks());
            advance(row, load.placement());
            store(row, loadId, settled(load, repeated, row), person.id(), progress);
            return loadId;
        });
    }

    /** The periods of a file with periods across that would be there twice. It refuses a person who may not load. */
    public List<String> repeatedPeriods(Account person, UUID id, NewLoad load) {
        return stores.transactions()
                .read(() -> new RepeatedPeriods(load, kept(toLoadInto(person, id), load.placement()), stores.blocks())
                        .names());
    }

    /** Keeps other writers out until the caller's transaction ends, and returns the revision. It refuses a person who may not load. */
    public long lock(Account person, UUID id) {
        return locked(person, id, "load into it").revision();
    }

    public void removeLoad(Account person, UUID id, String loadId) {
        stores.transactions().write(() -> {
            DatasourceRow row = locked(person, id, "remove a load");
            LoadTarget placement = new LoadTarget(loadId, LoadTarget.Mode.REPLACE);
            if (stores.uploads().at(id, row.revision()).stream().noneMatch(placement::removes)) {
                throw new WorkspaceException(
                        WorkspaceException.Reason.NOT_FOUND, "There is no load “" + Json.shortened(loadId) + "”.");
            }
            advance(row, placement);
        });
    }

    /** An upload never changes, since versions hold it. So one that loses periods gives way to a copy without them. */
    private NewLoad settled(NewLoad load, RepeatedPeriods repeated, DatasourceRow row) {
        List<String> periods = repeated.names();
        if (periods.isEmpty()) {
            return load;
        }
        return switch (load.placement().repeats()) {
            case REFUSE -> throw new RepeatedPeriodsException(periods, "Load the file again, and choose what to do.");
            case KEEP -> new NewLoad(load.placement(), load.origin().repeating(periods), load.table(), load.readAs());
            case REPLACE -> {
                repeated.remainders().forEach((upload, rest) -> {
                    upload.remove(row);
                    if (rest.rowCount() > 0) {
                        NewLoad copy = new NewLoad(load.placement(), upload.origin(), rest, upload.readAs());
                        store(row, upload.loadId(), copy, upload.author(), share -> {});
                    }
                });
                yield load;
            }
        };
    }

    private void store(DatasourceRow row, String loadId, NewLoad load, UUID author, DoubleConsumer progress) {
        UploadRow upload = stores.uploads().saveAndFlush(new UploadRow(row, loadId, load, author));
        stores.blocks().write(upload.id(), load.table(), progress);
    }

    private DatasourceRow toLoadInto(Account person, UUID id) {
        stores.access().require(person, id, Role.EDITOR, "load into it");
        return DataAccess.outsideTheBin(stores.access().toRead(person, id));
    }

    private DatasourceRow locked(Account person, UUID id, String action) {
        return DataAccess.outsideTheBin(stores.access().toChange(person, id, Role.EDITOR, action));
    }

    private List<UploadRow> kept(DatasourceRow row, LoadTarget placement) {
        return stores.uploads().at(row.id(), row.revision()).stream()
                .filter(upload -> !placement.removes(upload))
                .toList();
    }

    private static String idFor(LoadTarget placement, List<UploadRow> kept) {
        List<String> ids = kept.stream().map(UploadRow::loadId).toList();
        int existing = Names.indexOf(ids, placement.loadId());
        return existing >= 0
                ? ids.get(existing)
                : placement.loadId().isEmpty() ? Datasource.nextAfter(ids) : placement.loadId();
    }

    private void advance(DatasourceRow row, LoadTarget placement) {
        List<UploadRow> before = stores.uploads().at(row.id(), row.revision());
        row.advance(stores.clock().instant());
        before.stream().filter(placement::removes).forEach(upload -> upload.remove(row));
        purge(row);
        stores.changed(row.id());
    }

    private void purge(DatasourceRow row) {
        Set<Long> held = stores.links().heldRevisions(row.id());
        Instant cutOff = row.updatedAt().minus(REMOVED_ROWS_KEPT_FOR);
        for (UploadRow upload : stores.uploads().findByDatasourceIdAndPurgedFalseAndRemovedAtBefore(row.id(), cutOff)) {
            if (held.stream().noneMatch(upload::isIn)) {
                stores.blocks().delete(upload.id());
                upload.markPurged();
            }
        }
    }
}
