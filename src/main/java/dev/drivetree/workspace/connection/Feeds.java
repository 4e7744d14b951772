package dev.drivetree.workspace.connection;

import dev.drivetree.data.DataTable;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.field.Field;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import org.springframework.stereotype.Service;

/** Datasources that a query refreshes. Running a query takes the right to its connection, and an editor's role. */
@Service
public class Feeds {
    public static final int PREVIEW_ROWS = 1_000;

    private final FeedStores stores;
    private final FeedRefresher refreshing;
    private final RefreshQueue queue;

    Feeds(FeedStores stores, FeedRefresher refreshing, RefreshQueue queue) {
        this.stores = stores;
        this.refreshing = refreshing;
        this.queue = queue;
    }

    public Optional<Feed> find(Account person, UUID datasource) {
        return stores.transactions().read(() -> {
            Role role = stores.datasources().find(person, datasource).role();
            return stores.feeds().findById(datasource).map(feed -> describe(feed, role));
        });
    }

    /** The first rows. Nothing is stored. */
    public DataTable preview(Account person, UUID connection, String query, DoubleConsumer progress) {
        return refreshing.read(person, connection, query, PREVIEW_ROWS, progress);
    }

    /** Makes a datasource with the query's rows, or nothing. */
    public UUID create(Account owner, String name, Feed.Definition definition, DoubleConsumer progress) {
        Field.NAME.check(name);
        QueryResult fetched = refreshing.fetch(owner, definition.connection(), definition.query(), progress);
        return stores.transactions().write(() -> {
            UUID id = stores.datasources().create(owner, name, List.of(), progress);
            define(owner, id, definition, Optional.of(fetched), progress);
            return id;
        });
    }

    /**
     * Makes the person its author. A new query is run and loaded, or nothing is saved. A change of schedule alone runs
     * nothing, so it works while the other database is down.
     */
    public void save(Account person, UUID datasource, Feed.Definition definition, DoubleConsumer progress) {
        boolean sameQuery = toLoad(person, datasource)
                .filter(feed -> feed.asks(definition.connection(), definition.query()))
                .isPresent();
        Optional<QueryResult> fetched = sameQuery
                ? Optional.empty()
                : Optional.of(refreshing.fetch(person, definition.connection(), definition.query(), progress));
        stores.transactions().write(() -> define(person, datasource, definition, fetched, progress));
    }

    /** Runs the query now, by the person's own rights. Returns whether the rows were new. If it throws, they are as they were. */
    public boolean refresh(Account person, UUID datasource, DoubleConsumer progress) {
        FeedRow feed = toLoad(person, datasource)
                .orElseThrow(() ->
                        new ModelException("The datasource has no query to refresh it. Give it one, under Data."));
        // Before it begins, since one person's lack of a right is no failure to show to everyone.
        stores.connections().toUse(person, feed.connection());
        return refreshing.refresh(person, feed, progress);
    }

    /** The rows stay. */
    public void remove(Account person, UUID datasource) {
        stores.transactions().write(() -> {
            stores.loading().lock(person, datasource);
            stores.feeds().deleteById(datasource);
            stores.changed(datasource);
        });
    }

    private Optional<FeedRow> toLoad(Account person, UUID datasource) {
        stores.loading().earlierLoads(person, datasource, FeedRefresher.PLACEMENT);
        return stores.transactions().read(() -> stores.feeds().findById(datasource));
    }

    private void define(
            Account person,
            UUID datasource,
            Feed.Definition definition,
            Optional<QueryResult> fetched,
            DoubleConsumer progress) {
        long revision = stores.loading().lock(person, datasource);
        stores.connections().toUse(person, definition.connection());
        FeedRow feed = stores.feeds()
                .findLockedByDatasourceId(datasource)
                .orElseGet(() -> new FeedRow(datasource, person.id()));
        if (fetched.isEmpty() && !feed.asks(definition.connection(), definition.query())) {
            throw new ModelException("Someone else has just changed the query. Save again to replace theirs.");
        }
        feed.define(definition, person.id());
        fetched.ifPresent(rows -> refreshing.store(person, feed, revision, rows, progress));
        queue.planNext(feed, stores.clock().instant());
        stores.feeds().save(feed);
    }

    private Feed describe(FeedRow feed, Role role) {
        return new Feed(
                stores.connections()
                        .find(feed.connection())
                        .map(found -> new DatabaseConnection.Choice(found.id(), found.name())),
                role.includes(Role.EDITOR) ? feed.query() : "",
                feed.schedule(),
                stores.accounts().find(feed.author()).orElseThrow(),
                feed.refreshedAt(),
                feed.nextAt(),
                feed.failure());
    }
}
