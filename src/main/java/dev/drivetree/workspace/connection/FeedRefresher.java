package dev.drivetree.workspace.connection;

import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Schema;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.json.Json;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.data.LoadTarget;
import dev.drivetree.workspace.data.NewLoad;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Runs a feed's query outside any transaction of ours, and then stores its rows in one. */
@Component
class FeedRefresher {
    static final LoadTarget PLACEMENT = new LoadTarget(Feed.LOAD_ID, LoadTarget.Mode.REPLACE);

    private static final Logger LOG = LoggerFactory.getLogger(FeedRefresher.class);
    private static final int QUERIES_AT_ONCE = 4;
    private static final int SECONDS_WAITING = 60;

    private final FeedStores stores;

    /** Each can hold a table of the largest size. */
    private final Semaphore querying = new Semaphore(QUERIES_AT_ONCE, true);

    FeedRefresher(FeedStores stores) {
        this.stores = stores;
    }

    DataTable read(Account person, @Nullable UUID connection, String query, int mostRows, DoubleConsumer progress) {
        RemoteDatabase database = stores.connections().reach(person, connection);
        awaitTurn();
        try {
            return database.read(query, mostRows, progress);
        } finally {
            querying.release();
        }
    }

    QueryResult fetch(Account person, @Nullable UUID connection, String query, DoubleConsumer progress) {
        Instant startedAt = stores.clock().instant();
        return QueryResult.of(read(person, connection, query, Integer.MAX_VALUE, progress), startedAt);
    }

    /** Returns whether the rows were new. A failure is noted on the feed, and thrown. */
    boolean refresh(Account person, FeedRow asked, DoubleConsumer progress) {
        try {
            QueryResult fetched = fetch(person, asked.connection(), asked.query(), progress);
            return stores.transactions().write(() -> {
                long revision = stores.loading().lock(person, asked.datasource());
                FeedRow feed = stillAsking(asked)
                        .orElseThrow(() -> new ModelException(
                                "The query was changed or removed while it ran, so its rows were not loaded."));
                // A slow refresh must not put its rows over those of one that began later.
                return !feed.refreshedAt().isAfter(fetched.startedAt())
                        && store(person, feed, revision, fetched, progress);
            });
        } catch (ModelException refusal) {
            noteFailure(asked, String.valueOf(refusal.getMessage()));
            throw refusal;
        }
    }

    /** By the rights that its author has now. A failure is only noted. */
    void refreshOnSchedule(FeedRow feed) {
        Account author = stores.accounts().find(feed.author()).orElseThrow();
        try {
            requireRightsOfAuthor(author, feed);
            refresh(author, feed, share -> {});
        } catch (ModelException noted) {
            LOG.info("The scheduled refresh of datasource {} failed; its page has the reason", feed.datasource());
        } catch (RuntimeException | OutOfMemoryError failure) {
            LOG.error("A scheduled refresh failed", failure);
            noteFailure(feed, WorkspaceException.UNEXPECTED);
        }
    }

    /** Needs the transaction that locked the datasource at that revision. Returns whether the rows were new. */
    boolean store(Account person, FeedRow feed, long revision, QueryResult fetched, DoubleConsumer progress) {
        // Again, because the right may have gone while the query ran.
        String source = stores.connections().toUse(person, feed.connection()).name();
        boolean changed = !feed.hasLoaded(fetched.digest(), revision);
        if (changed) {
            requireColumnsOfOtherLoads(person, feed.datasource(), fetched.table());
            stores.loading().load(person, feed.datasource(), new NewLoad(PLACEMENT, source, fetched.table()), progress);
        }
        feed.succeeded(fetched.startedAt(), fetched.digest(), changed ? revision + 1 : revision);
        stores.changed(feed.datasource());
        return changed;
    }

    private void requireColumnsOfOtherLoads(Account person, UUID datasource, DataTable table) {
        Schema others =
                stores.loading().earlierLoads(person, datasource, PLACEMENT).schema();
        try {
            others.joinedBy(Schema.of(table));
        } catch (DataException mismatch) {
            throw new DataException("The query must give the columns of the datasource's other loads: "
                    + others.columns().stream()
                            .map(column -> column.name() + " (" + Json.word(column.type()) + ")")
                            .collect(Collectors.joining(", "))
                    + ". Change the query, or remove those loads.");
        }
    }

    private void requireRightsOfAuthor(Account author, FeedRow feed) {
        try {
            stores.loading().earlierLoads(author, feed.datasource(), PLACEMENT);
        } catch (ModelException refusal) {
            boolean lostRights = refusal instanceof WorkspaceException known
                    && known.reason() != WorkspaceException.Reason.UNAVAILABLE;
            noteFailure(
                    feed,
                    lostRights
                            ? "The schedule runs as " + author.displayName()
                                    + ", who can no longer load into this datasource. An editor can take it over by saving the query."
                            : String.valueOf(refusal.getMessage()));
            throw refusal;
        }
    }

    private void noteFailure(FeedRow asked, String reason) {
        stores.transactions()
                .write(() -> stillAsking(asked).ifPresent(feed -> {
                    feed.failed(stores.clock().instant(), reason);
                    stores.changed(feed.datasource());
                }));
    }

    private Optional<FeedRow> stillAsking(FeedRow asked) {
        return stores.feeds()
                .findLockedByDatasourceId(asked.datasource())
                .filter(feed -> feed.asks(asked.connection(), asked.query()));
    }

    private void awaitTurn() {
        try {
            if (querying.tryAcquire(SECONDS_WAITING, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw new WorkspaceException(
                WorkspaceException.Reason.UNAVAILABLE,
                "The server is busy with other queries. Try again in a few minutes.");
    }
}
