package dev.drivetree.workspace.connection;

import dev.drivetree.formula.Names;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Set;
import java.util.UUID;

@Entity
@Table(name = "database_connection")
class ConnectionRow {
    @Id
    private UUID id;

    private String name;

    @SuppressWarnings("unused") // read by the queries
    private String nameKey;

    private String host;
    private int port;
    private String databaseName;
    private String userName;

    @Enumerated(EnumType.STRING)
    private Endpoint.Tls tls;

    private String secretName;
    private int timeoutSeconds;
    private boolean everyone;
    private UUID[] people;

    protected ConnectionRow() {}

    ConnectionRow(DatabaseConnection connection) {
        Endpoint endpoint = connection.endpoint();
        this.id = connection.id();
        this.name = connection.name();
        this.nameKey = Names.key(connection.name());
        this.host = endpoint.host();
        this.port = endpoint.port();
        this.databaseName = endpoint.database();
        this.userName = endpoint.user();
        this.tls = endpoint.tls();
        this.secretName = endpoint.secretName();
        this.timeoutSeconds = endpoint.timeoutSeconds();
        this.everyone = connection.everyone();
        this.people = connection.people().toArray(UUID[]::new);
    }

    DatabaseConnection connection() {
        return new DatabaseConnection(
                id,
                name,
                new Endpoint(host, port, databaseName, userName, tls, secretName, timeoutSeconds),
                everyone,
                Set.of(people));
    }
}
