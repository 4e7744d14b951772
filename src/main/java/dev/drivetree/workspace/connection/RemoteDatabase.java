package dev.drivetree.workspace.connection;

import dev.drivetree.data.DataLimits;
import dev.drivetree.data.DataTable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.postgresql.Driver;
import org.postgresql.PGProperty;
import org.postgresql.ssl.DefaultJavaSSLFactory;

/** Reads from someone else's PostgreSQL, in a read-only transaction that is never committed. */
final class RemoteDatabase {
    /** A cursor streams the rows, and PostgreSQL's grammar lets one be declared for nothing but a query. */
    static final String DECLARE = "declare drivetree_rows no scroll cursor for ";

    private static final int ROWS_AT_ONCE = 2_000;
    private static final int CONNECT_SECONDS = 10;

    /** The driver would pass on this machine's zone, and a role can have settings of its own. */
    private static final String SETTINGS = """
            set transaction read only;
            set local time zone 'UTC';
            set local intervalstyle = 'iso_8601';
            set local standard_conforming_strings = on;
            set local extra_float_digits = 3;
            set local cursor_tuple_fraction = 1;
            set local statement_timeout =\s""";

    private final Endpoint endpoint;
    private final String secret;
    private final ConnectionErrors failures;

    RemoteDatabase(Endpoint endpoint, String secret) {
        this.endpoint = endpoint;
        this.secret = secret;
        this.failures = new ConnectionErrors(endpoint, secret);
    }

    String test() {
        try (Connection connection = connect();
                Statement statement = begin(connection);
                ResultSet found = statement.executeQuery("select current_setting('is_superuser') = 'on'")) {
            boolean superuser = found.next() && found.getBoolean(1);
            return "Connected to PostgreSQL " + connection.getMetaData().getDatabaseMajorVersion() + "."
                    + (superuser
                            ? " The user is a superuser, so a query can read that machine's files and more. Use a role that can only read."
                            : "");
        } catch (SQLException failure) {
            throw failures.ofTest(failure);
        }
    }

    /**
     * @param mostRows after which it stops without complaint
     * @param progress is told now and then, and stops the query by throwing
     */
    DataTable read(String query, int mostRows, DoubleConsumer progress) {
        String select = "";
        try {
            select = SingleStatement.of(query);
            // Closing a connection rolls its transaction back.
            try (Connection connection = connectForQuery();
                    Statement statement = begin(connection)) {
                return fetch(statement, select, mostRows, progress);
            }
        } catch (SQLException failure) {
            throw failures.ofQuery(failure, select);
        }
    }

    private DataTable fetch(Statement statement, String select, int mostRows, DoubleConsumer progress)
            throws SQLException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(endpoint.timeoutSeconds());
        limit(statement, deadline);
        statement.execute(DECLARE + select);
        ResultTable table = new ResultTable();
        boolean more = true;
        while (more && table.rows() < mostRows) {
            // The total is unknown, so the share only creeps towards the end.
            progress.accept(table.rows() / (table.rows() + 100.0 * ROWS_AT_ONCE));
            int wanted = Math.min(ROWS_AT_ONCE, mostRows - table.rows());
            limit(statement, deadline);
            try (ResultSet rows = statement.executeQuery("fetch " + wanted + " from drivetree_rows")) {
                more = table.append(rows) == wanted;
            }
        }
        return table.build();
    }

    /** The server's own limit starts again with each fetch, and a query can lift it. */
    private void limit(Statement statement, long deadline) throws SQLException {
        long left = deadline - System.nanoTime();
        if (left <= 0) {
            throw failures.tooSlow();
        }
        statement.setQueryTimeout((int) TimeUnit.NANOSECONDS.toSeconds(left) + 1);
    }

    private Statement begin(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        Statement statement = connection.createStatement();
        statement.setEscapeProcessing(false);
        statement.execute(SETTINGS + TimeUnit.SECONDS.toMillis(endpoint.timeoutSeconds()));
        return statement;
    }

    private Connection connectForQuery() {
        try {
            return connect();
        } catch (SQLException failure) {
            throw failures.ofConnecting(failure);
        }
    }

    private Connection connect() throws SQLException {
        Properties properties = new Properties();
        PGProperty.USER.set(properties, endpoint.user());
        // Set even when empty, or the driver would look in this account's .pgpass.
        PGProperty.PASSWORD.set(properties, secret);
        PGProperty.APPLICATION_NAME.set(properties, "Drivetree");
        PGProperty.CONNECT_TIMEOUT.set(properties, CONNECT_SECONDS);
        PGProperty.LOGIN_TIMEOUT.set(properties, CONNECT_SECONDS);
        PGProperty.SOCKET_TIMEOUT.set(properties, endpoint.timeoutSeconds() + CONNECT_SECONDS);
        PGProperty.MAX_RESULT_BUFFER.set(properties, String.valueOf(DataLimits.FILE_BYTES));
        PGProperty.GSS_ENC_MODE.set(properties, "disable");
        PGProperty.SSL_MODE.set(
                properties,
                switch (endpoint.tls()) {
                    case VERIFIED -> "verify-full";
                    case UNVERIFIED -> "require";
                    case NONE -> "disable";
                });
        if (endpoint.tls() == Endpoint.Tls.VERIFIED) {
            PGProperty.SSL_FACTORY.set(properties, DefaultJavaSSLFactory.class.getName());
        }
        String url = "jdbc:postgresql://" + endpoint.address() + "/"
                + URLEncoder.encode(endpoint.database(), StandardCharsets.UTF_8);
        return Objects.requireNonNull(new Driver().connect(url, properties));
    }
}
