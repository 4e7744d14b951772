package dev.drivetree.workspace.connection;

import dev.drivetree.workspace.account.Account;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * The query that refreshes a datasource, as one of its members sees it.
 *
 * @param connection empty once it has been deleted
 * @param query empty for a viewer
 * @param author who last saved it, and by whose rights its schedule runs
 * @param refreshedAt when the query last began a refresh that succeeded, whether or not the rows were new
 * @param failure of the latest refresh, if it failed
 */
public record Feed(
        Optional<DatabaseConnection.Choice> connection,
        String query,
        Schedule schedule,
        Account author,
        Instant refreshedAt,
        Optional<Instant> nextAt,
        Optional<Failure> failure) {
    /** The load that a refresh replaces. It leaves the others alone. */
    public static final String LOAD_ID = "query";

    public record Definition(UUID connection, String query, Schedule schedule) {}

    public record Failure(Instant at, String reason) {}
}
