package dev.drivetree.workspace.backup;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** What PostgreSQL knows about the tables, over one connection. */
final class Catalog {
    static final String MIGRATIONS = "flyway_schema_history";

    private final PGConnection postgres;
    private final JdbcClient jdbc;

    Catalog(Connection connection) throws SQLException {
        this.postgres = connection.unwrap(PGConnection.class);
        this.jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    /** Quoted, since no name from a backup may be read as SQL. */
    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    static String quoted(String schema, String table) {
        return quoted(schema) + "." + quoted(table);
    }

    static String withColumns(String schema, String table, List<String> columns) {
        return quoted(schema, table)
                + columns.stream().map(Catalog::quoted).collect(Collectors.joining(", ", " (", ")"));
    }

    JdbcClient jdbc() {
        return jdbc;
    }

    CopyManager copying() throws SQLException {
        return postgres.getCopyAPI();
    }

    String ownSchema() {
        return jdbc.sql("select current_schema()").query(String.class).single();
    }

    /** Each comes after those that it refers to. */
    List<String> tables(String schema) {
        return jdbc.sql("""
                with recursive depths (id, depth) as (
                    select c.oid, 0 from pg_class c join pg_namespace n on n.oid = c.relnamespace
                    where n.nspname = ? and c.relkind = 'r'
                  union
                    select k.conrelid, depth + 1 from depths join pg_constraint k on k.confrelid = id
                    where k.conrelid <> id and depth < 100)
                select c.relname from depths join pg_class c on c.oid = id
                group by c.relname having min(depth) = 0 order by max(depth), c.relname""").param(schema).query(String.class).list();
    }

    List<String> columns(String schema, String table) {
        return jdbc.sql(
                        "select attname from pg_attribute where attrelid = ?::regclass and attnum > 0 and not attisdropped order by attnum")
                .param(quoted(schema, table))
                .query(String.class)
                .list();
    }

    long rows(String schema, String table) {
        return jdbc.sql("select count(*) from " + quoted(schema, table))
                .query(Long.class)
                .single();
    }
}
