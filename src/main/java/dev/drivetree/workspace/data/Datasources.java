package dev.drivetree.workspace.data;

import dev.drivetree.data.Loads;
import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.edit.FreeNames;
import dev.drivetree.model.field.Field;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.live.Notice;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** Each person's datasources: listing, making, naming and deleting them. */
@Service
public class Datasources {
    private final DataStores stores;
    private final DataLoader loading;
    private final LoadedTables tables;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    Datasources(DataStores stores, DataLoader loading, LoadedTables tables) {
        this.stores = stores;
        this.loading = loading;
        this.tables = tables;
    }

    /** By name. Those in the bin are among them for their owners. */
    public List<Datasource> list(Account person) {
        return stores.transactions().read(() -> listed(person));
    }

    public Datasource find(Account person, UUID id) {
        return stores.transactions().read(() -> describe(person, stores.access().toRead(person, id)));
    }

    /** Its rows as they are now. */
    public Loads rows(Account person, UUID id) {
        DatasourceRow row = stores.transactions()
                .read(() -> DataAccess.outsideTheBin(stores.access().toRead(person, id)));
        return tables.at(id, row.revision()).orElseThrow();
    }

    /** With all of the loads, or not at all. */
    public UUID create(Account owner, String name, List<NewLoad> loads, DoubleConsumer progress) {
        return stores.transactions().write(() -> {
            stores.accounts().requireStillActive(owner);
            DatasourceRow row = stores.datasources()
                    .saveAndFlush(new DatasourceRow(
                            free(owner, name, null), stores.clock().instant()));
            stores.members().saveAndFlush(new DataMemberRow(row.id(), owner.id(), Role.OWNER));
            loads.forEach(load -> loading.load(owner, row.id(), load, progress));
            stores.changed(row.id());
            return row.id();
        });
    }

    /** Models keep their own name for it. */
    public void rename(Account person, UUID id, String name) {
        change(person, id, Role.EDITOR, "rename it", row -> row.rename(free(person, name, id)));
    }

    public void moveToBin(Account person, UUID id) {
        change(
                person,
                id,
                Role.OWNER,
                "delete it",
                row -> row.setBinnedAt(stores.clock().instant()));
    }

    public void restore(Account person, UUID id) {
        change(person, id, Role.OWNER, "restore it", row -> {
            row.rename(FreeNames.like(row.name(), namesOwnedBy(person, id)));
            row.setBinnedAt(null);
        });
    }

    /** Only from the bin, so that one slip never destroys data. */
    public void deleteForever(Account person, UUID id) {
        change(person, id, Role.OWNER, "delete it", row -> {
            if (!row.isBinned()) {
                throw new ModelException("Move the datasource to the bin first.");
            }
            stores.datasources().delete(row);
        });
    }

    public DataSharing sharing(Account person, UUID id) {
        return new DataSharing(stores, person, id);
    }

    /** The listener runs on another thread after a change to any datasource. Returns what stops that. */
    public Runnable subscribe(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @EventListener
    void onNotice(Notice notice) {
        if (notice instanceof Notice.DataChanged || notice instanceof Notice.AnythingChanged) {
            listeners.forEach(ForkJoinPool.commonPool()::execute);
        }
    }

    private void change(Account person, UUID id, Role least, String action, Consumer<DatasourceRow> work) {
        stores.transactions().write(() -> {
            work.accept(stores.access().toChange(person, id, least, action));
            stores.changed(id);
        });
    }

    private List<Datasource> listed(Account person) {
        return stores.members().findByKeyAccountId(person.id()).stream()
                .filter(member -> stores.access().isActive(person.id()))
                .map(member -> describe(
                        person, stores.access().toRead(person, member.key().datasourceId())))
                .filter(datasource -> !datasource.binned() || datasource.role() == Role.OWNER)
                .sorted(Comparator.comparing((Datasource datasource) -> Names.key(datasource.name()))
                        .thenComparing(Datasource::id))
                .toList();
    }

    /** A model file finds a datasource by its name, so nobody should own two of one name. */
    private String free(Account person, String wanted, @Nullable UUID self) {
        String name = Field.NAME.check(wanted);
        if (namesOwnedBy(person, self).test(name)) {
            throw new ModelException(
                    "You already have a datasource called " + name + ". Choose another name, or load into that one.");
        }
        return name;
    }

    private Predicate<String> namesOwnedBy(Account person, @Nullable UUID except) {
        Set<String> keys = listed(person).stream()
                .filter(other -> other.role() == Role.OWNER
                        && !other.binned()
                        && !other.id().equals(except))
                .map(other -> Names.key(other.name()))
                .collect(Collectors.toSet());
        return name -> keys.contains(Names.key(name));
    }

    private Datasource describe(Account person, DatasourceRow row) {
        List<UploadRow> uploads = stores.uploads().at(row.id(), row.revision());
        return new Datasource(
                row.id(),
                row.name(),
                stores.access().roleOf(person.id(), row.id()).orElseThrow(),
                row.revision(),
                row.updatedAt(),
                row.isBinned(),
                LoadedTables.schemaOf(uploads),
                uploads.stream()
                        .map(upload -> new Datasource.Upload(
                                upload.loadId(),
                                upload.fileName(),
                                upload.rowCount(),
                                stores.accounts().find(upload.author()).orElseThrow(),
                                upload.addedAt(),
                                upload.origin().notes()))
                        .toList(),
                stores.links().modelsReading(row.id()));
    }
}
