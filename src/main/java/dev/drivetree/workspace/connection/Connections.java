package dev.drivetree.workspace.connection;

import dev.drivetree.formula.Names;
import dev.drivetree.model.ModelException;
import dev.drivetree.workspace.WorkspaceException;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.Accounts;
import dev.drivetree.workspace.storage.Transactions;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The connections that administrators define. It is the only place that decides who may use one. */
@Service
public class Connections {
    private final Transactions transactions;
    private final ConnectionRows rows;
    private final FeedRows feeds;
    private final Accounts accounts;
    private final Credentials credentials;

    Connections(
            Transactions transactions,
            ConnectionRows rows,
            FeedRows feeds,
            Accounts accounts,
            Credentials credentials) {
        this.transactions = transactions;
        this.rows = rows;
        this.feeds = feeds;
        this.accounts = accounts;
        this.credentials = credentials;
    }

    /** By name. */
    public List<DatabaseConnection> all(Account administrator) {
        accounts.requireAdministrator(administrator);
        return stored();
    }

    public List<DatabaseConnection.Choice> usableBy(Account person) {
        Account current = current(person);
        return stored().stream()
                .filter(connection -> connection.admits(current))
                .map(connection -> new DatabaseConnection.Choice(connection.id(), connection.name()))
                .toList();
    }

    /** Those that this server was started with. */
    public List<String> secretNames(Account administrator) {
        accounts.requireAdministrator(administrator);
        return credentials.names();
    }

    /** Adds it, or replaces the one with its id. */
    public void save(Account administrator, DatabaseConnection connection) {
        transactions.write(() -> {
            accounts.requireAdministrator(administrator);
            if (rows.existsByNameKeyAndIdNot(Names.key(connection.name()), connection.id())) {
                throw new ModelException(
                        "There is already a connection called " + connection.name() + ". Choose another name.");
            }
            rows.save(new ConnectionRow(connection));
        });
    }

    /** Datasources keep their rows and their queries. */
    public void delete(Account administrator, UUID id) {
        transactions.write(() -> {
            accounts.requireAdministrator(administrator);
            rows.deleteById(id);
        });
    }

    public long datasourcesUsing(Account administrator, UUID id) {
        accounts.requireAdministrator(administrator);
        return transactions.read(() -> feeds.countByConnectionId(id));
    }

    /** Signs in, and returns a sentence on what it found. It throws where it cannot. */
    public String test(Account administrator, Endpoint endpoint) {
        accounts.requireAdministrator(administrator);
        return new RemoteDatabase(endpoint, credentials.secret(endpoint.secretName())).test();
    }

    /** @param id null where it has been deleted */
    DatabaseConnection toUse(Account person, @Nullable UUID id) {
        DatabaseConnection connection = find(id).orElseThrow(() ->
                new ModelException("The connection has been deleted. Edit the query, and choose another."));
        if (!connection.admits(current(person))) {
            throw WorkspaceException.forbidden(person.displayName() + " may not use the connection " + connection.name()
                    + ". An administrator can allow that, under Connections.");
        }
        return connection;
    }

    RemoteDatabase reach(Account person, @Nullable UUID id) {
        Endpoint endpoint = toUse(person, id).endpoint();
        return new RemoteDatabase(endpoint, credentials.secret(endpoint.secretName()));
    }

    Optional<DatabaseConnection> find(@Nullable UUID id) {
        return transactions.read(
                () -> Optional.ofNullable(id).flatMap(rows::findById).map(ConnectionRow::connection));
    }

    private List<DatabaseConnection> stored() {
        return transactions.read(() -> rows.findAllByOrderByNameKey().stream()
                .map(ConnectionRow::connection)
                .toList());
    }

    private Account current(Account person) {
        return accounts.find(person.id()).orElseThrow();
    }
}
